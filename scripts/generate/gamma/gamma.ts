/** The factorials, and the polynomials of Γ and log Γ for small arguments. */
import { arb, type Ball, ball, eulerGamma, pi, withPrecision } from "../../arb/mod.ts";
import { cut, range, roundToBits } from "../constants/_heads.ts";
import { constant, generatedModule, type Output, polynomial, powerOfTwo, table } from "../emit.ts";
import { fit } from "../fit.ts";
import { evenPieces, type Piece } from "../pieces.ts";

const LAST_FACTORIAL = 170;

function dataModule(name: string, declarations: string[]): Output {
  return generatedModule(`packages/gamma/_data/${name}.ts`, import.meta.url, declarations);
}

/** The value at the centre as two doubles, then the quotient by t, its constant term cut short. */
function logGammaRow(piece: Piece): number[] {
  const atCentre = arb("acb_lgamma", ball(piece.centre));
  const { coefficients: [slope, ...rest] } = fit({
    ...piece,
    // A little lopsided, so that no sample falls on the centre.
    to: piece.to + 1e-6,
    f: (x) => arb("acb_lgamma", x).sub(atCentre).div(x.sub(piece.centre)),
    size: (x) => arb("acb_lgamma", x).div(x.sub(piece.centre)).abs(),
    degree: 10,
    tolerance: 2 ** -56,
  });
  return [...atCentre.split(), ...cut(slope, [24]), ...rest.map((c) => c.toNumber())];
}

/** The coefficients of t, t², … in log Γ(a + t), for a = 1 or 2. */
function taylorSeries(a: number): Ball[] {
  const rest = range(2, 14).map((k) =>
    arb("acb_hurwitz_zeta", ball(k), ball(a)).div((-1) ** k * k)
  );
  return [eulerGamma().neg().add(a - 1), ...rest];
}

export default function generate(): Output[] {
  // Exact at this precision, so that rounding is correct.
  const factorials = withPrecision(
    1100,
    () => range(0, LAST_FACTORIAL).map((n) => arb("arb_fac_ui", n)),
  );
  const bulge = fit({
    f: (u) => arb("acb_rgamma", u.add(1)).sub(1).div(u.mul(u.neg().add(1))),
    from: 0,
    to: 1,
    centre: 0.5,
    degree: 13,
    size: (u) => u.mul(u.neg().add(1)).inv(),
    tolerance: 2 ** -56,
  });
  const halfLogTwoPi = pi().scaled(1).log().scaled(-1), head = roundToBits(halfLogTwoPi, 20);
  return [
    dataModule("factorial", [
      table("FACTORIALS", "n! for every n where it is finite.", factorials),
    ]),
    dataModule("log_factorial", [
      table(
        "LOG_FACTORIALS",
        `log n! up to n = ${LAST_FACTORIAL}.`,
        factorials.map((f) => f.log()),
      ),
    ]),
    dataModule("gamma", [
      polynomial(
        "reciprocalBulge",
        `The p with 1/Γ(1 + u) = 1 + u(1 - u)·p(u - ½) on [0, 1], within ${
          powerOfTwo(bulge.error)
        }.`,
        bulge.coefficients,
      ),
      constant("STIRLING_HEAD", "log √(2π), rounded to a multiple of 2^-20.", head),
      constant("STIRLING_REST", "What STIRLING_HEAD lacks of log √(2π).", halfLogTwoPi.sub(head)),
    ]),
    dataModule("log_gamma", [
      table(
        "LOG_GAMMA_ROWS",
        "log Γ(c + t) for |t| ≤ 1/16 and c = 1, 9/8, …, 4, within 2^-56 of itself. A row has the " +
          "coefficients up to t¹¹, the first two in two parts; the slope's head has 24 bits.",
        evenPieces(1, 1 / 8, 25).map(logGammaRow),
      ),
      table("LOG_GAMMA_AT_ONE", "The Taylor series of log Γ(1 + t)/t.", taylorSeries(1)),
      table("LOG_GAMMA_AT_TWO", "The Taylor series of log Γ(2 + t)/t.", taylorSeries(2)),
    ]),
  ];
}
