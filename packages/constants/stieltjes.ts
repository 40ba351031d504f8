import { STIELTJES } from "./_data/stieltjes.ts";
import { checkReal, rejectRange } from "./internal/arguments.ts";

/**
 * The Stieltjes constant γₙ, of the series ζ(s) = 1/(s - 1) + Σ (-1)ⁿ γₙ (s - 1)ⁿ/n!.
 *
 * Correctly rounded. NaN unless n is a whole number from 0.
 *
 * @throws {RangeError} For n over 500.
 *
 * @example
 * ```ts
 * import { EULER_GAMMA, stieltjes } from "@specfun/constants";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(stieltjes(0), EULER_GAMMA);
 * assertEquals(stieltjes(1), -0.07281584548367673);
 * ```
 */
export function stieltjes(n: number): number {
  if (!Number.isInteger(checkReal("stieltjes", "n", n)) || n < 0) return NaN;
  return n < STIELTJES.length ? STIELTJES[n] : rejectIndex(n);
}

function rejectIndex(n: number): never {
  return rejectRange("stieltjes", `the limit on n is ${STIELTJES.length - 1}, not ${n}`);
}
