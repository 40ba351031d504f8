import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { complexPolygamma } from "./_complex_polygamma.ts";
import { realTrigamma } from "./_real_trigamma.ts";

/**
 * The trigamma function ψ′(z) = Σ 1/(z + k)² over k ≥ 0.
 *
 * A real argument gives a real result within 2 ULP, and Infinity at the poles 0, -1, -2, ….
 * A complex argument gives a complex result within 1e-13 of its modulus.
 *
 * @example
 * ```ts
 * import { trigamma } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(trigamma(1), Math.PI ** 2 / 6, 1e-15);
 * assertAlmostEquals(trigamma({ re: 0.5, im: 1 }).re, (Math.PI / Math.cosh(Math.PI)) ** 2 / 2, 1e-15);
 * ```
 */
export function trigamma<T extends number | Complex>(z: T): Like<T>;
export function trigamma(z: number | Complex): number | Complex {
  if (typeof z === "number") return realTrigamma(z);
  const { re, im } = checkComplex("trigamma", "z", z);
  return complexPolygamma(1, re, im);
}
