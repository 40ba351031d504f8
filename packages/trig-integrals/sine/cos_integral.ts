import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { isOnRim, onAxis, onRim } from "../_complex/axis.ts";
import type { Blend } from "../_complex/blend.ts";
import { evaluate, mirrored } from "../_complex/evaluate.ts";
import { CI_ROWS } from "../_data/ci.ts";
import { register } from "../_real/register.ts";
import { evaluateRow, gradedRow } from "../_real/rows.ts";
import { evenBySeries, SERIES_BELOW } from "../_real/series.ts";
import { AUXILIARIES_FROM, ciByAuxiliaries } from "./_auxiliaries.ts";

const io = register, rows = CI_ROWS, rowsFrom = SERIES_BELOW, rowsBelow = AUXILIARIES_FROM;

/** At w = y + ix: the conjugate of Ci(x + iy), and Ci(-x + iy). */
const RIGHT: Blend = { growing: 0.5, decaying: -0.5, quarterTurns: 0 };
const LEFT: Blend = { growing: 0.5, decaying: -0.5, quarterTurns: 2 };

/**
 * The cosine integral Ci(z) = γ + log z + ∫ (cos t - 1)/t dt from 0 to z.
 *
 * A real argument gives a real result within 2 ULP, next to the zeros at 0.6165… and 3.3841… too.
 * Next to later zeros the ULP is that of 1/x. Ci(0) = -∞ and Ci(∞) = 0. A negative x gives NaN:
 * pass it as a complex number.
 *
 * A complex argument gives a complex result within 16 ε of its modulus. The cut is the negative
 * axis, and on it the sign of the zero imaginary part picks the side: Ci(-x ± 0i) = Ci(x) ± iπ.
 *
 * @example
 * ```ts
 * import { cosIntegral } from "@specfun/trig-integrals";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertAlmostEquals(cosIntegral(1), 0.33740392290096816, 1e-16);
 * assertEquals(cosIntegral({ re: -1, im: 0 }), { re: cosIntegral(1), im: Math.PI });
 * ```
 */
export function cosIntegral<T extends number | Complex>(z: T): Like<T>;
export function cosIntegral(z: number | Complex): number | Complex {
  if (typeof z === "number") return realCi(z);
  const { re, im } = checkComplex("cosIntegral", "z", z);
  return complexCi(re, im);
}

/**
 * Ci(x), with no check of the argument's type.
 *
 * | x         | Method                          |
 * | --------- | ------------------------------- |
 * | below 1/4 | The power series                |
 * | 1/4 to 8  | Rows, eight to a binade         |
 * | 8 to 64   | Rows of width 1                 |
 * | from 64   | The auxiliary functions f and g |
 */
export function realCi(x: number): number {
  io.x = x;
  if (x < rowsFrom) evenBySeries(-1);
  else if (x < rowsBelow) evaluateRow(rows, gradedRow());
  else ciByAuxiliaries();
  return io.x;
}

/** Ci(re + i·im), with no check of the arguments' types. */
export function complexCi(re: number, im: number): Complex {
  if (im === 0) return onAxis(realCi(Math.abs(re)), re, im, Math.PI);
  if (isOnRim(re, im)) return onRim(realCi(re), re, im, Math.cos(re), -Math.sin(re));
  evaluate(re < 0 ? LEFT : RIGHT, im, re);
  return mirrored(im, re < 0 ? 1 : -1);
}
