import { type Complex, type Like, toComplex } from "@specfun/constants/internal/arguments";
import { PLAIN_DUAL } from "./arithmetic/_tier.ts";
import { cachedOrder } from "./core/_cache.ts";
import { complexAt, realAt } from "./core/_evaluate.ts";

/**
 * The derivative of the polylogarithm in its order: ∂Li_s(z)/∂s = -Σ zᵏ log(k)/kˢ, continued to the
 * whole plane. It is analytic, not a finite difference.
 *
 * Within 450 ULP, or 450 ε of the modulus, for parts of s to ±40 and any z. Beyond that range it
 * throws a `RangeError` where it cannot vouch for six digits. The cut runs from 1 to ∞ for every s,
 * and real arguments give NaN on it, so pass a complex z.
 *
 * @example
 * ```ts
 * import { polylogDs } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(polylogDs(0.35, 0.2), -0.029472283426188774, 1e-16);
 * assertAlmostEquals(polylogDs(0, -1), -Math.log(Math.PI / 2) / 2, 1e-14);
 * ```
 */
export function polylogDs<S extends number | Complex, Z extends number | Complex>(
  s: S,
  z: Z,
): Like<S, Z>;
export function polylogDs(s: number | Complex, z: number | Complex): number | Complex {
  if (typeof s === "number" && typeof z === "number") return realPolylogDs(s, z);
  const order = toComplex("polylogDs", "s", s), { re, im } = toComplex("polylogDs", "z", z);
  return complexPolylogDs(order.re, order.im, re, im);
}

/** ∂Li_s(x)/∂s, with no check of the arguments' types. */
export function realPolylogDs(s: number, x: number): number {
  return realAt("polylogDs", cachedOrder(PLAIN_DUAL, s, 0, 0), x);
}

/** ∂Li_s(re + i·im)/∂s, with no check of the arguments' types. */
export function complexPolylogDs(sRe: number, sIm: number, re: number, im: number): Complex {
  return complexAt("polylogDs", cachedOrder(PLAIN_DUAL, sRe, 0, Math.abs(sIm)), sIm < 0, re, im);
}
