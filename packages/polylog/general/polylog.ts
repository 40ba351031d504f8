import { type Complex, type Like, toComplex } from "@specfun/constants/internal/arguments";
import { PLAIN } from "./arithmetic/_tier.ts";
import { cachedOrder } from "./core/_cache.ts";
import { complexAt, realAt } from "./core/_evaluate.ts";
import { isFixedOrder, realFixedOrder } from "./core/_fixed_order.ts";
import { isWholeOrder, realWholeOrder } from "./core/_whole_order.ts";

/**
 * The polylogarithm Li_s(z) = Σ zᵏ/kˢ over k ≥ 1, continued to any order s and the whole plane.
 *
 * The range is parts of s to ±40 and any z. There a complex result is within 450 ε (1e-13) of its
 * modulus, and a real one within 32 ULP for s ≥ 0 and 450 ULP below. Beyond the range it throws a
 * `RangeError` where it cannot vouch for six digits.
 *
 * The cut runs from 1 to ∞, and on it the sign of the zero imaginary part picks the side. Real
 * arguments give NaN there, so pass a complex z; s = 0, -1, -2, … have no cut. At z = 1 the value
 * is ζ(s) for Re s > 1, and Infinity for real s ≤ 1.
 *
 * @example
 * ```ts
 * import { polylog } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(polylog(0.35, 0.2), 0.23803890574418893, 1e-15);
 *
 * const aboveCut = polylog(0.5, { re: Math.E, im: 0 });
 * assertAlmostEquals(aboveCut.im, Math.sqrt(Math.PI), 1e-14);
 * ```
 * @see https://dlmf.nist.gov/25.12
 */
export function polylog<S extends number | Complex, Z extends number | Complex>(
  s: S,
  z: Z,
): Like<S, Z>;
export function polylog(s: number | Complex, z: number | Complex): number | Complex {
  if (typeof s === "number" && typeof z === "number") return realPolylog(s, z);
  const order = toComplex("polylog", "s", s), { re, im } = toComplex("polylog", "z", z);
  return complexPolylog(order.re, order.im, re, im);
}

/** Li_s(x), with no check of the arguments' types. */
export function realPolylog(s: number, x: number): number {
  if (isFixedOrder(s) && x < 1) return realFixedOrder(s, x);
  if (isWholeOrder(s) && x < 1 && x > -Infinity) return realWholeOrder(s, x);
  return realAt("polylog", cachedOrder(PLAIN, s, 0, 0), x);
}

/** Li_s(re + i·im), with no check of the arguments' types. */
export function complexPolylog(sRe: number, sIm: number, re: number, im: number): Complex {
  return complexAt("polylog", cachedOrder(PLAIN, sRe, 0, Math.abs(sIm)), sIm < 0, re, im);
}
