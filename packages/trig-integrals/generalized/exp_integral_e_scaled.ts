import { type Complex, type Like, toComplex } from "@specfun/constants/internal/arguments";
import { complexE } from "./_complex.ts";
import { realE } from "./_real.ts";

/**
 * The scaled exponential integral e^z E_ν(z), which is about 1/(z + ν) for large z, where E_ν(z)
 * itself underflows or overflows.
 *
 * Its domain, cut and bounds are those of `expIntegralE`: 32 ULP for real ν from -10 to 60, and
 * 450 ε for complex results, with parts of a complex ν to ±10. A real x < 0 gives NaN unless ν is
 * 0, -1, -2, …; a complex z gives the value there.
 *
 * @throws {RangeError} Beyond those orders, where six digits are out of reach.
 *
 * @example
 * ```ts
 * import { expIntegralEScaled } from "@specfun/trig-integrals";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(expIntegralEScaled(-1, 1000), 1e-3 + 1e-6, 1e-18);
 * ```
 */
export function expIntegralEScaled<N extends number | Complex, Z extends number | Complex>(
  nu: N,
  z: Z,
): Like<N, Z>;
export function expIntegralEScaled(nu: number | Complex, z: number | Complex): number | Complex {
  if (typeof nu === "number" && typeof z === "number") return realE(nu, z, true);
  const order = toComplex("expIntegralEScaled", "nu", nu);
  const { re, im } = toComplex("expIntegralEScaled", "z", z);
  return complexE(order.re, order.im, re, im, true);
}
