import { checkReal } from "@specfun/constants/internal/arguments";
import { invErfValue } from "./_inverse.ts";
import { parts } from "./_parts.ts";

/**
 * The inverse error function: the x with erf x = p.
 *
 * Within 2 ULP from -1 to 1, and NaN outside. Odd; invErf(±1) = ±∞. Where 1 - p is known better
 * than p, use `invErfc`.
 *
 * @example
 * ```ts
 * import { invErf } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(Math.SQRT2 * invErf(0.95), 1.959963984540054, 1e-15); // a 95% interval in σ
 * ```
 */
export function invErf(p: number): number {
  return realInvErf(checkReal("invErf", "p", p));
}

/** invErf(p), with no check of the argument's type. */
export function realInvErf(p: number): number {
  parts.x = p;
  invErfValue();
  return parts.value;
}
