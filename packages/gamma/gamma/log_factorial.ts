import { checkReal } from "@specfun/constants/internal/arguments";
import { logGamma1pExtended } from "@specfun/constants/internal/stirling";
import { LOG_FACTORIALS } from "../_data/log_factorial.ts";
import { LARGE_BELOW, largeLogGamma } from "./_positive.ts";

const logs = LOG_FACTORIALS;

/**
 * The natural logarithm of n!, correctly rounded up to n = 255 and within 2 ULP beyond.
 *
 * A negative or fractional n gives NaN; `logGamma(n + 1)` continues it to those.
 *
 * @example
 * ```ts
 * import { logFactorial } from "@specfun/gamma";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertEquals(logFactorial(2), Math.LN2);
 * assertAlmostEquals(logFactorial(1000), 5912.128178488163, 1e-11);
 * ```
 */
export function logFactorial(n: number): number {
  return realLogFactorial(checkReal("logFactorial", "n", n));
}

/** log n!, with no check of the argument's type. */
export function realLogFactorial(n: number): number {
  if (!(n >= 0 && Math.floor(n) === n)) return NaN;
  if (n < logs.length) return logs[n | 0];
  return n + 1 < LARGE_BELOW ? largeLogGamma(n + 1) : logGamma1pExtended(n, 0);
}
