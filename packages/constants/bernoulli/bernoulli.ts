import { EVEN_BERNOULLI, LAST_FINITE } from "../_data/bernoulli.ts";
import { checkReal } from "../internal/arguments.ts";

/**
 * The Bernoulli number Bₙ, of the series t/(eᵗ - 1) = Σ Bₙ tⁿ/n!, so that B₁ = -1/2.
 *
 * Correctly rounded: 0 for odd n past 1, and ±Infinity for even n past 258, where
 * {@linkcode bernoulliExact} goes on. NaN unless n is a whole number from 0.
 *
 * @example
 * ```ts
 * import { bernoulli } from "@specfun/constants";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, 1, 2, 3, 4].map(bernoulli), [1, -1 / 2, 1 / 6, 0, -1 / 30]);
 * ```
 */
export function bernoulli(n: number): number {
  if (!Number.isInteger(checkReal("bernoulli", "n", n)) || n < 0) return NaN;
  if (n % 2 === 1) return n === 1 ? -0.5 : 0;
  if (n <= LAST_FINITE) return EVEN_BERNOULLI[n / 2];
  return n % 4 === 0 ? -Infinity : Infinity;
}
