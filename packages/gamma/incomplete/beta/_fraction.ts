import { LEVEL_SCALE, tail, TOLERANCE } from "../_tail.ts";
import { point } from "./_point.ts";

const at = point, last = tail, tolerance = TOLERANCE, scale = LEVEL_SCALE;

/** Beyond this λ the fraction is its first denominator, and its recurrence could overflow. */
const FIRST_TERM_FROM = 1e30;

/**
 * Sets the slope, the divisor of xᵃyᵇ/B(a, b) in I(a, b, x), for a ≥ 1/2 and λ ≥ 0.
 *
 * This is the even part of the classical continued fraction, in DiDonato and Morris's form: with λ
 * given, nothing in it cancels. It is summed as the differences of its convergents. It takes at
 * most about 200 terms, where it turns into Legendre's fraction at 1/2.
 */
export function fraction(): void {
  const { a, b, x, y, lambda } = at, base = lambda + 1, growth = 1 + y;
  let inverse = 1 / (a + 1);
  const first = base * (a * inverse), least = tolerance * first;
  last.slope = first;
  if (lambda > FIRST_TERM_FROM) return;
  const total = a + b;
  // `old` and `older` are the denominators of the last two convergents; the first has no carry.
  let term = -1, sum = 0, older = 1 / scale, old = 1, keep = 0, n = 0, ratio = a * inverse;
  do {
    const reach = (total + n) * x * (scale * scale);
    n++;
    const shared = (b - n) * x * n * inverse, carried = ratio * reach * shared * older;
    inverse = 1 / (a + (2 * n + 1));
    ratio = (a + n) * inverse;
    older = old;
    old = (n + shared + ratio * (base + n * growth)) * scale * old + keep * carried;
    keep = 1;
    term *= -carried / old;
    sum += term;
  } while (Math.abs(term) > least);
  last.slope = first + sum;
}
