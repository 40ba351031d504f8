import { checkReal } from "@specfun/constants/internal/arguments";
import { call } from "../_tail.ts";
import { regularizedGamma } from "./_gamma_tail.ts";

/**
 * The regularized upper incomplete gamma function Q(a, x) = Γ(a, x)/Γ(a) = 1 - P(a, x). The p-value
 * of χ² with k degrees of freedom is Q(k/2, x/2).
 *
 * Within 32 ULP for all a and x, down to underflow. Q(0, x) = 0 for x > 0. A negative argument
 * gives NaN, as do (0, 0) and (∞, ∞).
 *
 * @example
 * ```ts
 * import { gammaQ } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(gammaQ(1 / 2, 3.841458820694124 / 2), 0.05, 1e-15);
 * assertAlmostEquals(gammaQ(1, 700) / Math.exp(-700), 1, 1e-15);
 * ```
 */
export function gammaQ(a: number, x: number): number {
  return realGammaQ(checkReal("gammaQ", "a", a), checkReal("gammaQ", "x", x));
}

/** {@linkcode gammaQ}, with no check of the arguments' types. */
export function realGammaQ(a: number, x: number): number {
  call.a = a;
  call.x = x;
  regularizedGamma(true);
  return call.result;
}
