import { checkReal } from "@specfun/constants/internal/arguments";
import { call } from "../_tail.ts";
import { integral } from "./_integrals.ts";

/**
 * The lower incomplete gamma function γ(a, x) = ∫ tᵃ⁻¹e⁻ᵗ dt from 0 to x.
 *
 * Within 32 ULP, also where Γ(a) overflows. γ(a, ∞) = Γ(a), and γ(0, x) = ∞ for x > 0. A negative
 * argument gives NaN, as does (0, 0).
 *
 * @example
 * ```ts
 * import { gammaLower } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(gammaLower(2, 1), 1 - 2 / Math.E, 1e-15);
 * assertAlmostEquals(gammaLower(5, Infinity), 24, 1e-13);
 * ```
 */
export function gammaLower(a: number, x: number): number {
  return realGammaLower(checkReal("gammaLower", "a", a), checkReal("gammaLower", "x", x));
}

/** {@linkcode gammaLower}, with no check of the arguments' types. */
export function realGammaLower(a: number, x: number): number {
  call.a = a;
  call.x = x;
  integral(false);
  return call.result;
}
