import {
  checkComplex,
  checkReal,
  type Complex,
  type Like,
} from "@specfun/constants/internal/arguments";
import { complexPolygamma } from "./_complex_polygamma.ts";
import { realPolygamma } from "./_real_polygamma.ts";

/**
 * The polygamma function ψ⁽ᵐ⁾(z), the m-th derivative of {@linkcode digamma}, for a whole m ≥ 0 of
 * any size. Any other m gives NaN.
 *
 * A real argument gives a real result within 32 ULP. For even m there is a zero between any two
 * poles, next to which the error counts against |ψ⁽ᵐ⁾(1 - x)|. The poles give Infinity for odd m.
 * For even m, ±0 gives ∓Infinity and the other poles give NaN.
 *
 * A complex argument gives a complex result within 1e-13 of its modulus, for m up to 1e15; beyond,
 * a digit goes with each power of ten. Next to the zeros, which lie in the left half-plane, the
 * error counts against the function's size between them.
 *
 * @throws {RangeError} If z is off the real axis, m is above 1e21 and the result does not
 * underflow.
 *
 * @example
 * ```ts
 * import { polygamma } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(polygamma(3, 0.5), Math.PI ** 4, 1e-12);
 * assertAlmostEquals(polygamma(2, -0.5), polygamma(2, 1.5), 1e-15);
 * ```
 */
export function polygamma<T extends number | Complex>(m: number, z: T): Like<T>;
export function polygamma(m: number, z: number | Complex): number | Complex {
  checkReal("polygamma", "m", m);
  if (typeof z === "number") return realPolygamma(m, z);
  const { re, im } = checkComplex("polygamma", "z", z);
  return complexPolygamma(m, re, im);
}
