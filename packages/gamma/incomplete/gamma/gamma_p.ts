import { checkReal } from "@specfun/constants/internal/arguments";
import { call } from "../_tail.ts";
import { regularizedGamma } from "./_gamma_tail.ts";

/**
 * The regularized lower incomplete gamma function P(a, x) = γ(a, x)/Γ(a): the distribution function
 * of a gamma variable of shape a. For χ² with k degrees of freedom it is P(k/2, x/2).
 *
 * Within 32 ULP for all a and x, down to underflow. For a small 1 - P, use {@linkcode gammaQ}. P(0,
 * x) = 1 for x > 0. A negative argument gives NaN, as do (0, 0) and (∞, ∞).
 *
 * @example
 * ```ts
 * import { gammaP } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(gammaP(1, 2), 1 - Math.exp(-2), 1e-15);
 * assertAlmostEquals(gammaP(1e20, 1e20), 0.5, 1e-10);
 * ```
 */
export function gammaP(a: number, x: number): number {
  return realGammaP(checkReal("gammaP", "a", a), checkReal("gammaP", "x", x));
}

/** {@linkcode gammaP}, with no check of the arguments' types. */
export function realGammaP(a: number, x: number): number {
  call.a = a;
  call.x = x;
  regularizedGamma(false);
  return call.result;
}
