/** The rows of ψ for single precision, whose heads and centres must be floats themselves. */
import { digammaRows } from "../constants/_digamma_rows.ts";
import { generatedModule, type Output, powerOfTwo, single, table } from "../emit.ts";

export default function generate(): Output[] {
  const { rows, error } = digammaRows({
    round: Math.fround,
    slopeBits: 11,
    degree: 8,
    tolerance: 2 ** -28,
  });
  return [generatedModule("packages/gamma/_simd/_data/digamma.ts", import.meta.url, [
    table(
      "SINGLE_ROWS",
      `DIGAMMA_ROWS for floats: a slope in multiples of 2^-11, and terms up to t^8, within ${
        powerOfTwo(error)
      }.`,
      rows.map((row) => row.map(single)),
    ),
  ])];
}
