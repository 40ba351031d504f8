import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import type { Blend } from "../_complex/blend.ts";
import { onAxis } from "../_complex/axis.ts";
import { evaluate, mirrored } from "../_complex/evaluate.ts";
import { realE1 } from "./_real_e1.ts";

export { realE1 };

/** E1(w), and the conjugate of E1(-conj w). */
const RIGHT: Blend = { growing: 0, decaying: 1, quarterTurns: 0 };
const LEFT: Blend = { growing: -1, decaying: 0, quarterTurns: 0 };

/**
 * The exponential integral E1(z) = ∫ e⁻ᵗ/t dt from z to ∞.
 *
 * A real argument gives a real result within 2 ULP. E1(0) = ∞ and E1(∞) = 0. A negative x gives
 * NaN: pass it as a complex number, or use `-expIntegralEi(-x)` for the real part.
 *
 * A complex argument gives a complex result within 16 ε of its modulus. The cut is the negative
 * axis, and on it the sign of the zero imaginary part picks the side: Im E1(x ± 0i) = ∓π.
 *
 * @example
 * ```ts
 * import { expIntegralE1 } from "@specfun/trig-integrals";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertAlmostEquals(expIntegralE1(1), 0.21938393439552029, 1e-16);
 * assertEquals(expIntegralE1({ re: -1, im: 0 }).im, -Math.PI);
 * ```
 */
export function expIntegralE1<T extends number | Complex>(z: T): Like<T>;
export function expIntegralE1(z: number | Complex): number | Complex {
  if (typeof z === "number") return realE1(z);
  const { re, im } = checkComplex("expIntegralE1", "z", z);
  return complexE1(re, im);
}

/** E1(re + i·im), with no check of the arguments' types. */
export function complexE1(re: number, im: number): Complex {
  if (im === 0 && !(re < 0)) return onAxis(realE1(re), re, im, -Math.PI);
  evaluate(re < 0 ? LEFT : RIGHT, re, im);
  return mirrored(im, re < 0 ? -1 : 1);
}
