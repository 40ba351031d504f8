import { checkReal } from "@specfun/constants/internal/arguments";
import { call } from "../_tail.ts";
import { inverseGamma } from "./_inverse.ts";

/**
 * The x at which P(a, x) = p: the quantile of a gamma variable of shape a.
 *
 * Within 32 ULP for a ≥ 0.1 and 450 ULP below, for every p. It is 0 at p = 0 and ∞ at p = 1. A
 * negative a, or a p outside 0..1, gives NaN. For p close to 1, {@linkcode invGammaQ} takes 1 - p.
 *
 * @example
 * ```ts
 * import { invGammaP } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(invGammaP(1, 0.5), Math.LN2, 1e-15);
 * assertAlmostEquals(invGammaP(2, 5e-301) / 1e-150, 1, 1e-15);
 * ```
 */
export function invGammaP(a: number, p: number): number {
  return realInvGammaP(checkReal("invGammaP", "a", a), checkReal("invGammaP", "p", p));
}

/** {@linkcode invGammaP}, with no check of the arguments' types. */
export function realInvGammaP(a: number, p: number): number {
  call.a = a;
  call.probability = p;
  inverseGamma(false);
  return call.result;
}
