import { checkReal } from "@specfun/constants/internal/arguments";
import { add, low, normalize, squareError } from "@specfun/constants/internal/double-double";
import { log1pExtended, logSumExtended } from "@specfun/constants/internal/log";
import { parts } from "./_parts.ts";
import { erfParts } from "./_real_erf.ts";
import { erfcxParts } from "./_real_erfc.ts";

/** Below this log(1 - erf x) is the more accurate, and above it log erfcx x - x². */
const SCALED_FROM = 0.375;
/** From here on log erfcx x does not show beside x². */
const SQUARE_FROM = 1e11;

/**
 * The logarithm of the complementary error function, finite long after erfc x has underflowed.
 *
 * Within 2 ULP for every real x, next to the zero at 0 too. It runs from log 2 at -∞ to -∞.
 *
 * @example
 * ```ts
 * import { logErfc } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(logErfc(100), -10005.177585122664, 1e-11);
 * ```
 */
export function logErfc(x: number): number {
  return realLogErfc(checkReal("logErfc", "x", x));
}

/** logErfc(x), with no check of the argument's type. */
export function realLogErfc(x: number): number {
  parts.x = x;
  logErfcValue();
  return parts.value;
}

function logErfcValue(): void {
  const x = parts.x, square = x * x;
  if (x < SCALED_FROM) {
    erfParts();
    parts.value = x === 0 ? 0 : log1pExtended(normalize(-parts.head, -parts.rest), low[0]);
  } else if (x < SQUARE_FROM) {
    erfcxParts();
    const log = logSumExtended(normalize(parts.head, parts.rest), low[0]);
    parts.value = add(log, low[0], -square, -squareError(x, square));
  } else {
    parts.value = -square;
  }
}
