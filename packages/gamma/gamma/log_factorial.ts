import { checkReal } from "@specfun/constants/internal/arguments";
import { logGamma1pExtended } from "@specfun/constants/internal/stirling";
import { LOG_FACTORIALS } from "../_data/log_factorial.ts";
import { LARGE_BELOW, slot, toLargeLogGamma } from "./_positive.ts";

const logs = LOG_FACTORIALS, io = slot;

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
  io[0] = n;
  logFactorialInSlot();
  return io[0];
}

function logFactorialInSlot(): void {
  const n = io[0];
  if (!(n >= 0 && Math.floor(n) === n)) io[0] = NaN;
  else if (n < logs.length) io[0] = logs[n | 0];
  else if (n + 1 >= LARGE_BELOW) io[0] = logGamma1pExtended(n, 0);
  else {
    io[0] = n + 1;
    toLargeLogGamma();
  }
}
