import { checkReal } from "@specfun/constants/internal/arguments";
import { call } from "../_tail.ts";
import { regularizedBeta } from "./_beta_tail.ts";

/**
 * The regularized incomplete beta function I(a, b, x) = ∫ tᵃ⁻¹(1 - t)ᵇ⁻¹ dt/B(a, b) from 0 to x:
 * the distribution function of a beta variable, and through it of Student's t, F and the binomial.
 *
 * Within 32 ULP for all a, b and x, down to underflow. For a small 1 - I, use
 * {@linkcode betaIncComplement}. A parameter of 0 or ∞ gives the limit if there is one. A negative
 * parameter, or an x outside 0..1, gives NaN.
 *
 * @example
 * ```ts
 * import { betaInc } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(betaInc(8, 3, 0.5), 56 / 1024, 1e-16);
 * assertAlmostEquals(betaInc(1e20, 1e20, 0.5), 0.5, 1e-15);
 * ```
 */
export function betaInc(a: number, b: number, x: number): number {
  return realBetaInc(
    checkReal("betaInc", "a", a),
    checkReal("betaInc", "b", b),
    checkReal("betaInc", "x", x),
  );
}

/** {@linkcode betaInc}, with no check of the arguments' types. */
export function realBetaInc(a: number, b: number, x: number): number {
  call.a = a;
  call.b = b;
  call.x = x;
  regularizedBeta(false);
  return call.result;
}
