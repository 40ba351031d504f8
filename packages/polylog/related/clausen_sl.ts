import { checkReal } from "@specfun/constants/internal/arguments";
import { fourierSum } from "./_fourier.ts";

/** Below this, Sl_1(θ) = (±π - θ)/2 rounds to ±π/2. */
const TINY = 1e-20;

/**
 * The Glaisher-Clausen function Sl_n(θ): Σ cos(kθ)/kⁿ for even n, and Σ sin(kθ)/kⁿ for odd n, over
 * k ≥ 1. It is the part of Li_n(e^iθ) that `clausenCl` leaves, and a polynomial in θ from 0 to 2π.
 *
 * Within 32 ULP for θ of any size, also next to the zeros of odd orders at multiples of π. Next to
 * the zeros of even orders, the bound is in ULP of 1/2. Sl_1 jumps at 0, where it is 0 like its
 * series. Sl_0 is -1/2, and lower orders are 0. An n that is not whole, or an infinite θ, gives
 * NaN.
 *
 * @example
 * ```ts
 * import { clausenSl } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(clausenSl(1, 1), (Math.PI - 1) / 2, 1e-15);
 * ```
 */
export function clausenSl(n: number, theta: number): number {
  return realClausenSl(checkReal("clausenSl", "n", n), checkReal("clausenSl", "theta", theta));
}

/** Sl_n(θ), with no check of the arguments' types. */
export function realClausenSl(n: number, theta: number): number {
  if (!Number.isInteger(n) || !Number.isFinite(theta)) return NaN;
  if (n <= 0) return n === 0 ? -0.5 : 0;
  if (n === 1 && Math.abs(theta) < TINY) return Math.sign(theta) * (Math.PI / 2);
  return fourierSum(n, n & 1, theta);
}
