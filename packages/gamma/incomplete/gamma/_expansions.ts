/**
 * The series and the continued fraction of the incomplete gamma function, at `call.a`, `call.x`.
 *
 * Two of them set `tail.slope`, which is also the divisor of xᵃe⁻ˣ in the integral, and the factor
 * that goes with the weight xᵃe⁻ˣ/a!.
 *
 * @module
 */
import { call, LEVEL_SCALE, tail, TOLERANCE } from "../_tail.ts";

const io = call, last = tail, tolerance = TOLERANCE, scale = LEVEL_SCALE;

/** γ(a, x) = xᵃe⁻ˣ·Σ xⁿ/(a(a + 1)…(a + n)), for x < a. */
export function lowerSeries(): void {
  const { a, x } = io, square = x * x;
  let term = 1, pairs = 0, n = 1;
  // Two terms share one division.
  do {
    const second = a + (n + 1);
    term *= square / ((a + n) * second);
    pairs += term * (second + x);
    n += 2;
  } while (term > tolerance);
  last.factor = 1 + pairs / x;
  last.slope = a / last.factor;
}

/**
 * Γ(a, x) = xᵃe⁻ˣ/(x - a + 1 + 1(a - 1)/(x - a + 3 + 2(a - 2)/…)), Legendre's fraction, for x ≥ a.
 * It is summed as the differences of its convergents, in which rounding errors die out.
 */
export function upperFraction(): void {
  const { a, x } = io, first = (x - a) + 1;
  const lead = (a - 1) / (first + 2), least = tolerance * first;
  let term = lead, sum = 0, older = 1, old = (first + 2) * scale;
  // n counts the levels, scaled too.
  const scaledA = a * scale, scaledFirst = first * scale;
  for (let n = 2 * scale; Math.abs(term) > least; n += scale) {
    const carried = n * (n - scaledA) * older;
    older = old;
    old = (scaledFirst + 2 * n) * old - carried;
    term *= carried / old;
    sum += term;
  }
  last.slope = first + (lead + sum);
  last.factor = a / last.slope;
}

/** Sets the result to Σ (-x)ⁿ/(n!(a + n)) over n ≥ 1, for x < 1 and a ≥ -1/2. */
export function alternatingSeries(): void {
  const { a, x } = io, least = tolerance * x;
  let power = -x, sum = 0;
  for (let n = 2; Math.abs(power) > least; n++) {
    power *= -x / n;
    sum += power / (a + n);
  }
  io.result = sum - x / (a + 1);
}
