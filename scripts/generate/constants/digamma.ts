/** The digamma function: pieces on 1..64, the Taylor series at its zero, the asymptotic series. */
import { arb, type Ball, ball, findRoot, scoped } from "../../arb/mod.ts";
import { extendedConstant, generatedModule, type Output, powerOfTwo, table } from "../emit.ts";
import { fit } from "../fit.ts";
import { binadePieces, type Piece } from "../pieces.ts";
import { cut, range } from "./_heads.ts";

const psi = (x: Ball): Ball => arb("acb_digamma", x);

/** The coefficient of t^k in ψ(x + t), for k ≥ 1. */
function taylor(k: number, x: Ball): Ball {
  return arb("acb_hurwitz_zeta", ball(k + 1), x).mul(k % 2 === 1 ? 1 : -1);
}

/** The constant term is ψ(centre) itself, so that a row centred on the zero keeps its digits. */
function fitRow({ from, to, centre }: Piece): { row: number[]; error: number } {
  const value = psi(ball(centre));
  const f = (x: Ball): Ball =>
    x.sub(centre).abs().isBelow(1e-30) ? taylor(1, x) : psi(x).sub(value).div(x.sub(centre));
  const { coefficients, error } = fit({ f, from, to, centre, degree: 13, tolerance: 2 ** -56 });
  const [slope, ...others] = coefficients;
  const row = [centre, ...value.split(), ...cut(slope, [25]), ...others.map((c) => c.toNumber())];
  return { row, error };
}

export default function generate(): Output[] {
  const zero = findRoot(psi, 1.46), rounded = zero.toNumber();
  const fits = binadePieces(0, 6, 4)
    .map((piece) =>
      piece.from < rounded && rounded < piece.to ? { ...piece, centre: rounded } : piece
    )
    .map((piece) => scoped(() => fitRow(piece)));
  const error = powerOfTwo(Math.max(...fits.map((result) => result.error)));
  return [generatedModule("packages/constants/_data/digamma.ts", import.meta.url, [
    table(
      "DIGAMMA_ROWS",
      "ψ on each quarter of a binade from 1 to 64, in powers of t = x - centre. A row holds the " +
        "centre, the constant term's high and low parts, the slope as a multiple of 2^-25 and a " +
        `rest, and the coefficients of t² to t^14. The terms in t are within ${error} of their sum.`,
      fits.map((result) => result.row),
    ),
    extendedConstant("DIGAMMA_ZERO", "The positive zero of ψ.", zero),
    table(
      "DIGAMMA_AT_ZERO",
      "The Taylor series of ψ(DIGAMMA_ZERO + t)/t.",
      range(1, 27).map((k) => taylor(k, zero)),
    ),
    table(
      "DIGAMMA_ASYMPTOTIC",
      "B(2k)/2k from k = 1, the coefficients of log z - 1/2z - ψ(z) in powers of 1/z².",
      range(1, 11).map((k) => arb("arb_bernoulli_ui", 2 * k).div(2 * k)),
    ),
  ])];
}
