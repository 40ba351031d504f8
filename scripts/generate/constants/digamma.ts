/** The digamma function: pieces on 1..64, the Taylor series at its zero, the asymptotic series. */
import { extendedConstant, generatedModule, type Output, powerOfTwo, table } from "../emit.ts";
import { bernoulli, range } from "../sequences.ts";
import { digammaRows, digammaZero, taylor } from "./_digamma_rows.ts";

export default function generate(): Output[] {
  const zero = digammaZero();
  const { rows, error } = digammaRows({
    round: (x) => x,
    slopeBits: 25,
    degree: 14,
    tolerance: 2 ** -56,
  });
  return [generatedModule("packages/constants/_data/digamma.ts", import.meta.url, [
    table(
      "DIGAMMA_ROWS",
      "ψ on each quarter of a binade from 1 to 64, in powers of t = x - centre. A row holds the " +
        "centre, the constant term's high and low parts, the slope as a multiple of 2^-25 and a " +
        `rest, and the coefficients of t² to t^14. The terms in t are within ${
          powerOfTwo(error)
        } of their sum.`,
      rows,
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
      range(1, 11).map((k) => bernoulli(2 * k).div(2 * k)),
    ),
  ])];
}
