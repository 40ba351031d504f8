import { checkReal } from "@specfun/constants/internal/arguments";
import { call } from "../_tail.ts";
import { integral } from "./_integrals.ts";

/**
 * The upper incomplete gamma function Γ(a, x) = ∫ tᵃ⁻¹e⁻ᵗ dt from x to ∞, for any real a.
 *
 * Within 32 ULP, also where Γ(a) overflows and next to its poles. Γ(a, 0) is Γ(a) for a > 0 and ∞
 * otherwise. A negative x gives NaN, as does (∞, ∞).
 *
 * @example
 * ```ts
 * import { gammaUpper } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(gammaUpper(2, 1), 2 / Math.E, 1e-15);
 * assertAlmostEquals(gammaUpper(0, 1), 0.21938393439552029, 1e-15);
 * ```
 */
export function gammaUpper(a: number, x: number): number {
  return realGammaUpper(checkReal("gammaUpper", "a", a), checkReal("gammaUpper", "x", x));
}

/** {@linkcode gammaUpper}, with no check of the arguments' types. */
export function realGammaUpper(a: number, x: number): number {
  call.a = a;
  call.x = x;
  integral(true);
  return call.result;
}
