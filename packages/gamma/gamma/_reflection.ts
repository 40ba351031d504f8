/**
 * What Euler's reflection formula Γ(z)Γ(1 - z) = π/sin πz needs.
 *
 * @module
 */
import { low, multiply } from "@specfun/constants/internal/double-double";
import {
  circle,
  INVERSE_PI,
  INVERSE_PI_LOW,
  sinCosPiExtended,
  sinPiExtended,
} from "@specfun/constants/internal/trig";
import { MEDIUM_FROM, smallFactorial } from "./_positive.ts";

/** Below this in size, Γ(x) is 1/x. */
export const POLE_ALONE_BELOW = 1e-20;

/** Below this, |Γ| underflows and 1/|Γ| overflows even one ULP from a pole. */
export const OUT_OF_RANGE_BELOW = -200;

/** The result of {@linkcode dampedSine}: (re + i·im)·2^-`lift`. */
export const sine = { re: NaN, im: NaN, lift: 0 };

/** Closer than this to a pole, the sine is lifted clear of the subnormals. */
const LIFT_BELOW = 1e-150, LIFT = 200;

/**
 * 1/Γ(x) = Γ(1 - x) sin(πx)/π for x < 0, as a high part and `low[0]`. From -10 down it lacks the
 * factor Γ(-x), which the caller applies as an exponential.
 */
export function reflectionFactor(x: number): number {
  let factor = multiply(sinPiExtended(x, 0), low[0], INVERSE_PI, INVERSE_PI_LOW);
  // Γ(1 - x) = -xΓ(-x) spares rounding 1 - x.
  if (x <= -1) factor = multiply(factor, low[0], -x, 0);
  if (x <= -MEDIUM_FROM) return factor;
  return multiply(factor, low[0], smallFactorial(x <= -1 ? -x - 1 : -x), low[0]);
}

/** Leaves 2 e^(-πy) sin π(r + iy) in `sine`, for |r| ≤ ½ and y > 0. It lies above the real axis. */
export function dampedSine(r: number, y: number): void {
  sine.lift = Math.abs(r) + y < LIFT_BELOW ? LIFT : 0;
  const factor = sine.lift === 0 ? 1 : 2 ** LIFT, drop = Math.expm1(-2 * Math.PI * (y * factor));
  sinCosPiExtended(r * factor, 0);
  sine.re = circle.sin * (2 + drop);
  sine.im = circle.cos * -drop;
}
