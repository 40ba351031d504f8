import { type Complex, type Like, toComplex } from "@specfun/constants/internal/arguments";
import { complexE } from "./_complex.ts";
import { realE } from "./_real.ts";

/**
 * The generalized exponential integral E_ν(z) = ∫₁^∞ e^(-zt) t^(-ν) dt = z^(ν-1) Γ(1 - ν, z), of
 * any real or complex order.
 *
 * Real arguments give a result within 32 ULP for ν from -10 to 60. E_ν(0) is 1/(ν - 1) for ν > 1,
 * and infinite otherwise. For x < 0 the result is real only if ν is 0, -1, -2, …; any other order
 * gives NaN there, and a complex z gives the value.
 *
 * If either argument is complex so is the result, within 450 ε of its modulus for those real orders
 * and for parts of ν to ±10. The cut is the negative real axis, and on it the sign of the zero
 * imaginary part picks the side.
 *
 * @throws {RangeError} Beyond those orders, where six digits are out of reach. That takes a z next
 * to -ν in modulus, and a ν that is huge or has a large imaginary part.
 *
 * @example
 * ```ts
 * import { expIntegralE } from "@specfun/trig-integrals";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(expIntegralE(0, 2), Math.exp(-2) / 2, 1e-16);
 * assertAlmostEquals(expIntegralE(2, { re: -3.5, im: 0 }).im, -3.5 * Math.PI, 1e-13);
 * ```
 */
export function expIntegralE<N extends number | Complex, Z extends number | Complex>(
  nu: N,
  z: Z,
): Like<N, Z>;
export function expIntegralE(nu: number | Complex, z: number | Complex): number | Complex {
  if (typeof nu === "number" && typeof z === "number") return realE(nu, z, false);
  const order = toComplex("expIntegralE", "nu", nu), { re, im } = toComplex("expIntegralE", "z", z);
  return complexE(order.re, order.im, re, im, false);
}
