import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { LI2 } from "../_data/li2.ts";
import { complexLi } from "./_complex.ts";
import { realLi } from "./_real.ts";

/**
 * The dilogarithm Li2(z) = Σ zᵏ/k² over k ≥ 1, continued to the whole plane.
 *
 * A real argument gives a real result within 2 ULP. For x > 1 that is the real part, and the bound
 * also holds next to its zero at 12.595…. Li2(±∞) = -∞.
 *
 * A complex argument gives a complex result within 8 ε of its modulus. The cut runs from 1 to ∞,
 * and on it the sign of the zero imaginary part picks the side: Im Li2(x ± 0i) = ±π log x.
 *
 * @example
 * ```ts
 * import { li2 } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(li2(-1), -(Math.PI ** 2) / 12, 1e-15);
 *
 * const belowCut = li2({ re: 2, im: -0 });
 * assertAlmostEquals(belowCut.re, Math.PI ** 2 / 4, 1e-15);
 * assertAlmostEquals(belowCut.im, -Math.PI * Math.LN2, 1e-15);
 * ```
 */
export function li2<T extends number | Complex>(z: T): Like<T>;
export function li2(z: number | Complex): number | Complex {
  if (typeof z === "number") return realLi2(z);
  const { re, im } = checkComplex("li2", "z", z);
  return complexLi2(re, im);
}

/** Re Li2(x), with no check of the argument's type. */
export function realLi2(x: number): number {
  return realLi(LI2, x);
}

/** Li2(re + i·im), with no check of the arguments' types. */
export function complexLi2(re: number, im: number): Complex {
  return complexLi(LI2, re, im);
}
