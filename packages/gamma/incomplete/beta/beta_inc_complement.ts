import { checkReal } from "@specfun/constants/internal/arguments";
import { call } from "../_tail.ts";
import { regularizedBeta } from "./_beta_tail.ts";

/**
 * 1 - I(a, b, x), the upper tail of a beta variable, with no loss of digits where it is small.
 *
 * Within 32 ULP for all a, b and x, down to underflow. A parameter of 0 or ∞ gives the limit if
 * there is one. A negative parameter, or an x outside 0..1, gives NaN.
 *
 * @example
 * ```ts
 * import { betaIncComplement } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(betaIncComplement(1, 1000, 0.5) / 2 ** -1000, 1, 1e-15);
 * ```
 */
export function betaIncComplement(a: number, b: number, x: number): number {
  return realBetaIncComplement(
    checkReal("betaIncComplement", "a", a),
    checkReal("betaIncComplement", "b", b),
    checkReal("betaIncComplement", "x", x),
  );
}

/** {@linkcode betaIncComplement}, with no check of the arguments' types. */
export function realBetaIncComplement(a: number, b: number, x: number): number {
  call.a = a;
  call.b = b;
  call.x = x;
  regularizedBeta(true);
  return call.result;
}
