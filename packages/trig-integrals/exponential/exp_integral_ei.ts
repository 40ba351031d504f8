import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { isOnRim, onAxis, onRim } from "../_complex/axis.ts";
import type { Blend } from "../_complex/blend.ts";
import { evaluate, mirrored } from "../_complex/evaluate.ts";
import { realEi } from "./_real_ei.ts";

/** Ei(w), and the conjugate of Ei(-conj w). */
const RIGHT: Blend = { growing: 1, decaying: 0, quarterTurns: 2 };
const LEFT: Blend = { growing: 0, decaying: -1, quarterTurns: -2 };

/**
 * The exponential integral Ei(x), the principal value of ∫ eᵗ/t dt from -∞ to x.
 *
 * A real argument of either sign gives a real result within 2 ULP, next to the zero at 0.3725… too.
 * Ei(0) = -∞, Ei(∞) = ∞ and Ei(-∞) = -0.
 *
 * A complex argument gives γ + log z + Σ zᵏ/(k·k!) within 16 ε of its modulus. The cut is the
 * negative axis, and on it the sign of the zero imaginary part picks the side: Ei(x ± 0i) is the
 * real Ei(x) ± iπ.
 *
 * @example
 * ```ts
 * import { expIntegralEi } from "@specfun/trig-integrals";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertAlmostEquals(expIntegralEi(1), 1.8951178163559368, 1e-15);
 * assertEquals(expIntegralEi({ re: -1, im: 0 }), { re: expIntegralEi(-1), im: Math.PI });
 * ```
 */
export function expIntegralEi<T extends number | Complex>(z: T): Like<T>;
export function expIntegralEi(z: number | Complex): number | Complex {
  if (typeof z === "number") return realEi(z);
  const { re, im } = checkComplex("expIntegralEi", "z", z);
  return complexEi(re, im);
}

/** Ei(re + i·im), with no check of the arguments' types. */
export function complexEi(re: number, im: number): Complex {
  if (im === 0) return onAxis(realEi(re), re, im, Math.PI);
  if (isOnRim(re, im)) return onRim(realEi(re), re, im, Math.exp(re), Math.exp(re));
  evaluate(re < 0 ? LEFT : RIGHT, re, im);
  return mirrored(im, re < 0 ? -1 : 1);
}
