/** The series of the logarithm of a binomial coefficient whose arguments are both small. */
import { generatedModule, type Output, table } from "../emit.ts";
import { range, wholeZeta } from "../sequences.ts";

export default function generate(): Output[] {
  return [generatedModule("packages/gamma/_data/beta.ts", import.meta.url, [
    table(
      "LOG_FACTORIAL_SERIES",
      "(-1)^j ζ(j)/j from j = 2, the coefficients of t^j in log Γ(1 + t).",
      range(2, 15).map((j) => wholeZeta(j).div(j % 2 === 0 ? j : -j)),
    ),
  ])];
}
