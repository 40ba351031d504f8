import { checkReal } from "@specfun/constants/internal/arguments";
import { logExtended, logSumExtended } from "@specfun/constants/internal/log";
import { circle, sinCosPrecise, sinCosWide } from "@specfun/constants/internal/trig";
import { cotangentDerivative } from "./_cotangent.ts";
import { fourierSum } from "./_fourier.ts";

/** Below this, 2 sin(θ/2) is θ, whose half may not be exact. */
const TINY = 1e-20;
/** When |sin(θ/2)| is this close to 1/2, Cl_1 is next to a zero and needs more digits of it. */
const NEXT_TO_ZERO = 1e-3;

/**
 * The Clausen function Cl_n(θ): Σ sin(kθ)/kⁿ for even n, and Σ cos(kθ)/kⁿ for odd n, over k ≥ 1.
 * These are the imaginary and the real part of Li_n(e^iθ), which also defines it for n ≤ 0.
 *
 * Within 32 ULP for θ of any size, also next to the zeros of even orders at multiples of π. Next to
 * the zeros of odd orders from 3 on, the bound is in ULP of 1/2. Cl_1(0) is Infinity. An n that is
 * not whole, or an infinite θ, gives NaN.
 *
 * @example
 * ```ts
 * import { clausenCl } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(clausenCl(2, Math.PI / 2), 0.915965594177219, 1e-15); // Catalan's constant
 * ```
 */
export function clausenCl(n: number, theta: number): number {
  return realClausenCl(checkReal("clausenCl", "n", n), checkReal("clausenCl", "theta", theta));
}

/** Cl_n(θ), with no check of the arguments' types. */
export function realClausenCl(n: number, theta: number): number {
  if (!Number.isInteger(n) || !Number.isFinite(theta)) return NaN;
  if (n > 1) return fourierSum(n, 1 - (n & 1), theta);
  return n === 1 ? firstOrder(theta) : cotangentDerivative(0 - n, theta);
}

/** Cl_1(θ) = -log|2 sin(θ/2)|. */
function firstOrder(theta: number): number {
  if (Math.abs(theta) < TINY) return -logExtended(Math.abs(theta));
  sinCosWide(theta / 2, 0);
  if (Math.abs(Math.abs(circle.sin) - 0.5) < NEXT_TO_ZERO) sinCosPrecise(theta / 2, 0);
  const twice = 2 * Math.sign(circle.sin);
  return -logSumExtended(twice * circle.sin, twice * circle.sinLow);
}
