import { checkReal } from "@specfun/constants/internal/arguments";
import { digammaExtended } from "@specfun/constants/internal/digamma";
import { low } from "@specfun/constants/internal/double-double";
import { expRounded } from "@specfun/constants/internal/exp";
import { EULER } from "@specfun/constants/internal/trig";
import { realTrigamma } from "./_real_trigamma.ts";

/** Beyond these the two first guesses are exact to a double. */
const SERIES_FROM = 10, POLE_BELOW = -1e9;
/** Here the two guesses are about equally far off, by a sixth. */
const GUESSES_MEET = -3;
/** After a relative step this small, Newton's method has less than its square left to go. */
const LAST_STEP = 1e-8;
const MOST_STEPS = 8;

/**
 * The inverse of {@linkcode digamma}: the x > 0 with ψ(x) = y, within 32 ULP for every y.
 *
 * @example
 * ```ts
 * import { digamma, invDigamma } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(invDigamma(0), 1.4616321449683622, 1e-15);
 * assertAlmostEquals(invDigamma(digamma(7)), 7, 1e-14);
 * ```
 */
export function invDigamma(y: number): number {
  return realInvDigamma(checkReal("invDigamma", "y", y));
}

/** {@linkcode invDigamma} with no check of the argument's type. */
export function realInvDigamma(y: number): number {
  let x = y > GUESSES_MEET ? fromSeries(y) : -1 / (y + EULER);
  if (!(y > POLE_BELOW && y < SERIES_FROM)) return x;
  for (let i = 0; i < MOST_STEPS; i++) {
    const step = ((y - digammaExtended(x, 0)) - low[0]) / realTrigamma(x);
    x += step;
    if (Math.abs(step) < LAST_STEP * x) break;
  }
  return x;
}

/** The asymptotic x = w + ½ - 1/(24w) + … in w = eʸ, damped so that it serves small w too. */
function fromSeries(y: number): number {
  const w = expRounded(y, 0);
  return w + (0.5 - 1 / (24 * w + 2 / (w + 0.2)));
}
