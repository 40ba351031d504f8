import { checkReal } from "@specfun/constants/internal/arguments";
import { FACTORIALS } from "../_data/factorial.ts";

const factorials = FACTORIALS;

/**
 * The factorial n! = 1·2·…·n, correctly rounded, and exact up to 22!.
 *
 * It overflows beyond 170!; see `logFactorial` and `factorialExact`. A negative or fractional n
 * gives NaN; `gamma(n + 1)` continues it to those.
 *
 * @example
 * ```ts
 * import { factorial } from "@specfun/gamma";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, 1, 5, 171, 0.5].map(factorial), [1, 1, 120, Infinity, NaN]);
 * ```
 */
export function factorial(n: number): number {
  return realFactorial(checkReal("factorial", "n", n));
}

/** n!, with no check of the argument's type. */
export function realFactorial(n: number): number {
  const index = n | 0;
  if (index === n && index >= 0 && index < factorials.length) return factorials[index];
  return n > 0 && Math.floor(n) === n ? Infinity : NaN;
}
