import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { LI4 } from "../_data/li4.ts";
import { complexLi } from "./_complex.ts";
import { realLi } from "./_real.ts";

/**
 * The tetralogarithm Li4(z) = Σ zᵏ/k⁴ over k ≥ 1, continued to the whole plane.
 *
 * A real argument gives a real result within 2 ULP. For x > 1 that is the real part, and the bound
 * also holds next to its zero at 592.142…. Li4(±∞) = -∞.
 *
 * A complex argument gives a complex result within 8 ε of its modulus. The cut runs from 1 to ∞,
 * and on it the sign of the zero imaginary part picks the side: Im Li4(x ± 0i) = ±π log³(x)/6.
 *
 * @example
 * ```ts
 * import { li4 } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(li4(1), Math.PI ** 4 / 90, 1e-15);
 * assertAlmostEquals(li4({ re: 0, im: 1 }).re, -7 * Math.PI ** 4 / 11520, 1e-15);
 * ```
 */
export function li4<T extends number | Complex>(z: T): Like<T>;
export function li4(z: number | Complex): number | Complex {
  if (typeof z === "number") return realLi4(z);
  const { re, im } = checkComplex("li4", "z", z);
  return complexLi4(re, im);
}

/** Re Li4(x), with no check of the argument's type. */
export function realLi4(x: number): number {
  return realLi(LI4, x);
}

/** Li4(re + i·im), with no check of the arguments' types. */
export function complexLi4(re: number, im: number): Complex {
  return complexLi(LI4, re, im);
}
