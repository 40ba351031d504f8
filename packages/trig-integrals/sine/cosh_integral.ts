import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { isOnRim, onAxis, onRim } from "../_complex/axis.ts";
import type { Blend } from "../_complex/blend.ts";
import { evaluate, mirrored } from "../_complex/evaluate.ts";
import { CHI_ROWS } from "../_data/chi.ts";
import { register } from "../_real/register.ts";
import { eighthBinade, evaluateRow } from "../_real/rows.ts";
import { evenBySeries, FIRST_BINADE, SERIES_BELOW } from "../_real/series.ts";
import { EXPONENTIALS_FROM, halfSum } from "./_hyperbolic.ts";

const io = register, rows = CHI_ROWS;

/** Chi(w), and the conjugate of Chi(-conj w). */
const RIGHT: Blend = { growing: 0.5, decaying: -0.5, quarterTurns: 1 };
const LEFT: Blend = { growing: 0.5, decaying: -0.5, quarterTurns: -1 };

/**
 * The hyperbolic cosine integral Chi(z) = γ + log z + ∫ (cosh t - 1)/t dt from 0 to z.
 *
 * A real argument gives a real result within 2 ULP, next to the zero at 0.5238… too. Chi(0) = -∞. A
 * negative x gives NaN: pass it as a complex number.
 *
 * A complex argument gives a complex result within 16 ε of its modulus. The cut is the negative
 * axis, and on it the sign of the zero imaginary part picks the side: Chi(-x ± 0i) = Chi(x) ± iπ.
 *
 * @example
 * ```ts
 * import { coshIntegral } from "@specfun/trig-integrals";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertAlmostEquals(coshIntegral(1), 0.8378669409802082, 1e-15);
 * assertEquals(coshIntegral({ re: -4, im: -0 }), { re: coshIntegral(4), im: -Math.PI });
 * ```
 */
export function coshIntegral<T extends number | Complex>(z: T): Like<T>;
export function coshIntegral(z: number | Complex): number | Complex {
  if (typeof z === "number") return realChi(z);
  const { re, im } = checkComplex("coshIntegral", "z", z);
  return complexChi(re, im);
}

/**
 * Chi(x), with no check of the argument's type.
 *
 * | x         | Method                               |
 * | --------- | ------------------------------------ |
 * | below 1/4 | The power series                     |
 * | 1/4 to 1  | Rows, centred on the zero next to it |
 * | from 1    | (Ei - E1)/2                          |
 */
export function realChi(x: number): number {
  io.x = x;
  if (x < SERIES_BELOW) evenBySeries(1);
  else if (x < EXPONENTIALS_FROM) evaluateRow(rows, eighthBinade(FIRST_BINADE));
  else halfSum(-1);
  return io.x;
}

/** Chi(re + i·im), with no check of the arguments' types. */
export function complexChi(re: number, im: number): Complex {
  if (im === 0) return onAxis(realChi(Math.abs(re)), re, im, Math.PI);
  if (isOnRim(re, im)) return onRim(realChi(re), re, im, Math.cosh(re), Math.sinh(re));
  evaluate(re < 0 ? LEFT : RIGHT, re, im);
  return mirrored(im, re < 0 ? -1 : 1);
}
