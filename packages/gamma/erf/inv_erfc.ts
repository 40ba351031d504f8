import { checkReal } from "@specfun/constants/internal/arguments";
import { outOfLine } from "@specfun/constants/internal/register";
import { invErfcValue } from "./_inverse.ts";
import { parts } from "./_parts.ts";

const kernel = /* @__PURE__ */ outOfLine(invErfcValue);

/**
 * The inverse complementary error function: the x with erfc x = q.
 *
 * Within 2 ULP from 0 to 2, subnormal q included, and NaN outside. invErfc(0) = ∞ and
 * invErfc(2) = -∞.
 *
 * @example
 * ```ts
 * import { invErfc } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const normalQuantile = (p: number): number => -Math.SQRT2 * invErfc(2 * p);
 * assertAlmostEquals(normalQuantile(1e-300), -37.0470962993612, 1e-13);
 * ```
 */
export function invErfc(q: number): number {
  return realInvErfc(checkReal("invErfc", "q", q));
}

/** invErfc(q), with no check of the argument's type. */
export function realInvErfc(q: number): number {
  parts.x = q;
  kernel();
  return parts.value;
}
