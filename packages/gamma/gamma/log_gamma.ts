import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { complexLogGamma } from "./_complex_log_gamma.ts";
import { realLogGamma } from "./_real_log_gamma.ts";

export { complexLogGamma, realLogGamma };

/**
 * The logarithm of the gamma function.
 *
 * A real argument gives log |Γ(x)| within 2 ULP, next to the zeros 1 and 2 too; `gammaSign` has the
 * sign. The poles give Infinity. Next to the zeros on the negative axis, the bound holds for every
 * result above 1e-13, and the absolute error is below 1e-28 for the rest.
 *
 * A complex argument gives a complex result within 16 ε of its modulus. It is continuous but for a
 * cut along the negative axis, and so differs from the principal logarithm of Γ(z) by a multiple of
 * 2πi. On the cut, the sign of the zero imaginary part picks the side.
 *
 * @example
 * ```ts
 * import { logGamma } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(logGamma(1000), 5905.220423209181, 1e-11);
 * assertAlmostEquals(logGamma({ re: -1.5, im: 0 }).im, -2 * Math.PI, 1e-15);
 * ```
 */
export function logGamma<T extends number | Complex>(z: T): Like<T>;
export function logGamma(z: number | Complex): number | Complex {
  if (typeof z === "number") return realLogGamma(z);
  const { re, im } = checkComplex("logGamma", "z", z);
  return complexLogGamma(re, im);
}
