import { checkReal } from "@specfun/constants/internal/arguments";
import { call } from "../_tail.ts";
import { inverseGamma } from "./_inverse.ts";

/**
 * The x at which Q(a, x) = q. The critical value of χ² with k degrees of freedom at the level q is
 * twice that for a = k/2.
 *
 * Within 32 ULP for a ≥ 0.1 and 450 ULP below, for every q. It is ∞ at q = 0 and 0 at q = 1. A
 * negative a, or a q outside 0..1, gives NaN.
 *
 * @example
 * ```ts
 * import { invGammaQ } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(2 * invGammaQ(1 / 2, 0.05), 3.841458820694124, 1e-14);
 * assertAlmostEquals(invGammaQ(1, 1e-300), 300 * Math.LN10, 1e-12);
 * ```
 */
export function invGammaQ(a: number, q: number): number {
  return realInvGammaQ(checkReal("invGammaQ", "a", a), checkReal("invGammaQ", "q", q));
}

/** {@linkcode invGammaQ}, with no check of the arguments' types. */
export function realInvGammaQ(a: number, q: number): number {
  call.a = a;
  call.probability = q;
  inverseGamma(true);
  return call.result;
}
