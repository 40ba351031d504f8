import { checkReal } from "@specfun/constants/internal/arguments";
import { hurwitz } from "./_real_polygamma.ts";
import { realTrigamma } from "./_real_trigamma.ts";

/** Beyond these the two first guesses are exact to a double. */
const SERIES_BELOW = 1e-4, POLE_FROM = 1e16;
/** Here the two guesses are about equally far off, by under a tenth. */
const GUESSES_MEET = 2.5;
/** After a relative step this small, Newton's method has less than its square left to go. */
const LAST_STEP = 1e-8;
const MOST_STEPS = 8;

/**
 * The inverse of {@linkcode trigamma}: the x > 0 with ψ′(x) = y, within 32 ULP for every y > 0.
 * Any other y gives NaN.
 *
 * @example
 * ```ts
 * import { invTrigamma } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(invTrigamma(Math.PI ** 2 / 2), 0.5, 1e-15);
 * ```
 */
export function invTrigamma(y: number): number {
  return realInvTrigamma(checkReal("invTrigamma", "y", y));
}

/** {@linkcode invTrigamma} with no check of the argument's type. */
export function realInvTrigamma(y: number): number {
  if (!(y > 0)) return NaN;
  let x = y < GUESSES_MEET ? 1 / y + (0.5 - y / 12) : 1 / Math.sqrt(y - 1);
  if (y < SERIES_BELOW || y > POLE_FROM) return x;
  // 1/ψ′ is convex and rising, so Newton's method on it is monotonic from the second step on.
  for (let i = 0; i < MOST_STEPS; i++) {
    const value = realTrigamma(x), step = value * ((value - y) / y) / hurwitz(2, x, 0);
    x += step;
    if (Math.abs(step) < LAST_STEP * x) break;
  }
  return x;
}
