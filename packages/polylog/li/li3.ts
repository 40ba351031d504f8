import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { LI3 } from "../_data/li3.ts";
import { complexLi } from "./_complex.ts";
import { realLi } from "./_real.ts";

/**
 * The trilogarithm Li3(z) = Σ zᵏ/k³ over k ≥ 1, continued to the whole plane.
 *
 * A real argument gives a real result within 2 ULP. For x > 1 that is the real part, and the bound
 * also holds next to its zero at 85.171…. Li3(±∞) = -∞.
 *
 * A complex argument gives a complex result within 8 ε of its modulus. The cut runs from 1 to ∞,
 * and on it the sign of the zero imaginary part picks the side: Im Li3(x ± 0i) = ±π log²(x)/2.
 *
 * @example
 * ```ts
 * import { li3 } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(li3(1), 1.2020569031595942, 1e-15); // Apéry's constant
 * assertAlmostEquals(li3({ re: 0, im: 1 }).im, Math.PI ** 3 / 32, 1e-15);
 * ```
 */
export function li3<T extends number | Complex>(z: T): Like<T>;
export function li3(z: number | Complex): number | Complex {
  if (typeof z === "number") return realLi3(z);
  const { re, im } = checkComplex("li3", "z", z);
  return complexLi3(re, im);
}

/** Re Li3(x), with no check of the argument's type. */
export function realLi3(x: number): number {
  return realLi(LI3, x);
}

/** Li3(re + i·im), with no check of the arguments' types. */
export function complexLi3(re: number, im: number): Complex {
  return complexLi(LI3, re, im);
}
