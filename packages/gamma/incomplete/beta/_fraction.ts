import { tail } from "../_tail.ts";
import { point } from "./_point.ts";

const at = point, last = tail;

/** Beyond this λ the fraction is its first denominator, and its recurrence could overflow. */
const FIRST_TERM_FROM = 1e30;

/**
 * Sets the slope, the divisor of xᵃyᵇ/B(a, b) in I(a, b, x), for a ≥ 1 and λ ≥ 0.
 *
 * This is the even part of the classical continued fraction, in DiDonato and Morris's form: with λ
 * given, nothing in it cancels. It is summed as the differences of its convergents. It takes at
 * most about 100 terms, where it turns into Legendre's fraction at 1.
 */
export function fraction(): void {
  const { a, b, x, y, lambda } = at, base = lambda + 1, growth = 1 + y;
  let inverse = 1 / (a + 1);
  const first = base * (a / (a + 1)), least = last.tolerance * first;
  last.slope = first;
  if (lambda > FIRST_TERM_FROM) return;
  let term = -1, sum = 0, older = 1, old = 1;
  for (let n = 1;; n++) {
    const shared = n * ((b - n) * x) * inverse;
    const numerator = (a + (n - 1)) * inverse * shared * ((a + b + (n - 1)) * x);
    inverse = 1 / (a + (2 * n + 1));
    const denominator = n + shared + (a + n) * inverse * (base + n * growth);
    const carried = numerator * older;
    older = old;
    old = n === 1 ? denominator : denominator * old + carried;
    term *= -carried / old;
    sum += term;
    if (!(Math.abs(term) > least)) break;
  }
  last.slope = first + sum;
}
