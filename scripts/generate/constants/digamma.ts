/** The digamma function: pieces on 1..64, the Taylor series at its zero, the asymptotic series. */
import {
  constant,
  extendedConstant,
  generatedModule,
  type Output,
  powerOfTwo,
  table,
} from "../emit.ts";
import { bernoulli, range } from "../sequences.ts";
import {
  COTANGENT_ORIGIN,
  COTANGENT_SCALE,
  cotangentRows,
  digammaRows,
  digammaZero,
  taylor,
} from "./_digamma_rows.ts";

export default function generate(): Output[] {
  const zero = digammaZero();
  const format = { round: (x: number): number => x, degree: 14, tolerance: 2 ** -56 };
  const psi = digammaRows({ ...format, slopeBits: 25 });
  const cotangent = cotangentRows({ ...format, slopeBits: 31 });
  const error = powerOfTwo(Math.max(psi.error, cotangent.error));
  return [generatedModule("packages/constants/_data/digamma.ts", import.meta.url, [
    table(
      "DIGAMMA_ROWS",
      "ψ on each quarter of a binade from 1 to 64, and from there on 1/r - π cot πr for " +
        "0 ≤ r ≤ ½, in powers of t = x - centre. A row holds the centre, the constant term's " +
        "high and low parts, the slope as 27 bits and a rest, and the coefficients of t² to " +
        `t^14. The terms in t are within ${error} of their sum.`,
      [...psi.rows, ...cotangent.rows],
    ),
    constant("COTANGENT_ORIGIN", "The x of DIGAMMA_ROWS at which r is 0.", COTANGENT_ORIGIN),
    constant("COTANGENT_SCALE", "How much faster than r that x grows.", COTANGENT_SCALE),
    extendedConstant("DIGAMMA_ZERO", "The positive zero of ψ.", zero),
    table(
      "DIGAMMA_AT_ZERO",
      "The Taylor series of ψ(DIGAMMA_ZERO + t)/t.",
      range(1, 27).map((k) => taylor(k, zero)),
    ),
    table(
      "DIGAMMA_ASYMPTOTIC",
      "B(2k)/2k from k = 1, the coefficients of log z - 1/2z - ψ(z) in powers of 1/z².",
      range(1, 11).map((k) => bernoulli(2 * k).div(2 * k)),
    ),
  ])];
}
