import { type Complex, type Like, toComplex } from "@specfun/constants/internal/arguments";
import { complexHurwitzZeta } from "./_complex.ts";
import { realHurwitzZeta } from "./_real.ts";

/**
 * Hurwitz's zeta function ζ(s, a) = Σ (k + a)⁻ˢ over k ≥ 0, with principal powers, continued to
 * all s.
 *
 * Real arguments give a real result: within 32 ULP for s > 1, and within 450 ULP for -30 ≤ s < 1.
 * For a < 0 the result is real only if s is whole, and NaN otherwise; pass a complex argument to
 * get the complex value. ζ(1, a) = ∞. For s > 0, a = 0, -1, -2, … are poles.
 *
 * A complex argument gives a complex result, within 1e-13 of its modulus where no part is beyond
 * ±8. On the cut a < 0, the sign of a's zero imaginary part picks the side.
 *
 * Next to a zero, errors count against the function's size between its zeros.
 *
 * @throws {RangeError} If |Im s| is finite and over 1e6; and beyond the ranges above, where six
 * digits are not certain, as for most a once |Im s| passes about 30,000.
 *
 * @example
 * ```ts
 * import { hurwitzZeta } from "@specfun/zeta";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(hurwitzZeta(2, 0.5), Math.PI ** 2 / 2, 1e-14);
 * assertAlmostEquals(hurwitzZeta(-1, 3), -1 / 12 - 1 - 2, 1e-14);
 *
 * // ζ(0, a) = 1/2 - a
 * assertAlmostEquals(hurwitzZeta(0, { re: 2, im: 3 }).im, -3, 1e-14);
 * ```
 */
export function hurwitzZeta<S extends number | Complex, A extends number | Complex>(
  s: S,
  a: A,
): Like<S, A>;
export function hurwitzZeta(s: number | Complex, a: number | Complex): number | Complex {
  return typeof s === "number" && typeof a === "number" ? realHurwitzZeta(s, a) : mixed(s, a);
}

function mixed(s: number | Complex, a: number | Complex): Complex {
  const order = toComplex("hurwitzZeta", "s", s), shift = toComplex("hurwitzZeta", "a", a);
  return complexHurwitzZeta(order.re, order.im, shift.re, shift.im);
}
