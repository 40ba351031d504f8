/** The factorials, and the polynomials of Γ and log Γ for small arguments. */
import { arb, type Ball, ball, eulerGamma, pi, withPrecision } from "../../arb/mod.ts";
import { constant, generatedModule, type Output, polynomial, powerOfTwo, table } from "../emit.ts";
import { fit } from "../fit.ts";
import { cut, roundToBits } from "../heads.ts";
import type { Piece } from "../pieces.ts";
import { factorial, range } from "../sequences.ts";
import { logGammaPieces, logGammaQuotient } from "./_log_gamma_rows.ts";

const LAST_FACTORIAL = 170, LAST_LOG_FACTORIAL = 255;

function dataModule(name: string, declarations: string[]): Output {
  return generatedModule(`packages/gamma/_data/${name}.ts`, import.meta.url, declarations);
}

/** `value` with no more digits than an absolute error of `slack` calls for. */
function trim(value: number, slack: number): number {
  const digits = Math.ceil(Math.log10(Math.abs(value) / slack)) + 1;
  return Number(value.toPrecision(Math.max(1, Math.min(digits, 17))));
}

/** The centre, the value there as two doubles, and the quotient by t, its first term cut in two. */
function logGammaRow(piece: Piece): number[] {
  const { centre, to } = piece, atCentre = arb("acb_lgamma", ball(centre));
  const [slope, ...rest] = logGammaQuotient(piece, 10, 2 ** -56);
  const slack = 2 ** -60 * Math.abs(arb("acb_lgamma", ball(to)).toNumber());
  const [value, valueLow] = atCentre.split(), [slopeHead, slopeTail] = cut(slope, [20]);
  const small = [valueLow, slopeTail, ...rest.map((c) => c.toNumber())]
    .map((c, k) => trim(c, slack / (to - centre) ** k));
  return [centre, value, slopeHead, ...small];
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
    () => range(0, LAST_FACTORIAL).map((n) => factorial(n)),
  );
  const dip = fit({
    f: (u) => arb("acb_gamma", u.add(1)).sub(1).neg().div(u.mul(u.neg().add(1))),
    from: 0,
    to: 1,
    centre: 0.5,
    degree: 20,
    size: (u) => u.mul(u.neg().add(1)).inv(),
    tolerance: 2 ** -56,
  });
  const halfLogTwoPi = pi().scaled(1).log().scaled(-1);
  const stirlingCorrection = (x: Ball): Ball =>
    arb("acb_lgamma", x).sub(x.sub(0.5).mul(x.log()).sub(x).add(halfLogTwoPi));
  const head = roundToBits(halfLogTwoPi, 20);
  const correction = fit({
    f: (u) => stirlingCorrection(u.sqrt().inv()).div(u.sqrt()),
    from: 0,
    to: 0.01,
    degree: 5,
    size: (u) => u.sqrt().inv(),
    tolerance: 2 ** -58,
  });
  const atanh = fit({
    f: (u) => arb("acb_atanh", u.sqrt()).div(u.sqrt()).sub(1).div(u).scaled(1),
    from: 0,
    to: 40 ** -2,
    degree: 3,
    tolerance: 2 ** -47,
  });
  const cubic = roundToBits(pi().mul(pi()).div(6), 15);
  const sine = fit({
    f: (u) => arb("acb_sinc_pi", u.sqrt()).sub(1).div(u).add(cubic),
    from: 0,
    to: 0.25,
    degree: 7,
    size: (u) => u.inv(),
    tolerance: 2 ** -59,
  });
  return [
    dataModule("factorial", [
      table("FACTORIALS", "n! for every n where it is finite.", factorials),
    ]),
    dataModule("log_factorial", [
      table(
        "LOG_FACTORIALS",
        `log n! up to n = ${LAST_LOG_FACTORIAL}.`,
        range(0, LAST_LOG_FACTORIAL).map((n) => factorial(n).log()),
      ),
    ]),
    dataModule("gamma", [
      polynomial(
        "gammaDip",
        `The p with Γ(1 + u) = 1 - u(1 - u)·p(u - ½) on [0, 1], within ${powerOfTwo(dip.error)}.`,
        dip.coefficients,
      ),
      polynomial(
        "quickCorrection",
        `The p with Stirling's correction = p(1/y²)/y for y ≥ 10, within ${
          powerOfTwo(correction.error)
        }.`,
        correction.coefficients,
        0,
      ),
      polynomial(
        "atanhTail",
        `The p with 2 atanh s = 2s + s³p(s²) for |s| ≤ 1/40, within ${
          powerOfTwo(atanh.error)
        } of p.`,
        atanh.coefficients,
        0,
      ),
      constant("SINE_CUBIC", "π²/6, rounded to a multiple of 2^-15.", cubic),
      polynomial(
        "sineRest",
        `The p with sin(πr)/(πr) = 1 - (SINE_CUBIC - p(r²))r² for |r| ≤ ½, within ${
          powerOfTwo(sine.error)
        }.`,
        sine.coefficients,
      ),
      constant("STIRLING_HEAD", "log √(2π), rounded to a multiple of 2^-20.", head),
      constant("STIRLING_REST", "What STIRLING_HEAD lacks of log √(2π).", halfLogTwoPi.sub(head)),
    ]),
    dataModule("log_gamma", [
      table(
        "LOG_GAMMA_ROWS",
        "log Γ(c + t) within 2^-56 of itself, for eight centres c to a binade from 1 to 256. " +
          "A row has c, the leading parts of the value and the slope, and the rest in powers of t " +
          "up to t¹¹.",
        logGammaPieces().map(logGammaRow),
      ),
      table("LOG_GAMMA_AT_ONE", "The Taylor series of log Γ(1 + t)/t.", taylorSeries(1)),
      table("LOG_GAMMA_AT_TWO", "The Taylor series of log Γ(2 + t)/t.", taylorSeries(2)),
    ]),
  ];
}
