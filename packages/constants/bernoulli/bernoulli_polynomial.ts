/*
 * Regions, all but the first two in double-double arithmetic:
 * - tiny x: the constant and linear terms;
 * - huge x, or certain overflow: xⁿ;
 * - |x| ≥ 1 + n/8, past the last real zero: the polynomial as it stands;
 * - between, where its terms cancel by up to e^(2π|x|): Bₙ(x + 1) = Bₙ(x) + n xⁿ⁻¹ takes x to
 *   within 1/4 of 0 or 1/2, and the polynomial is expanded there.
 */
import { EVEN_BERNOULLI, EVEN_BERNOULLI_LOW, LAST_FINITE } from "../_data/bernoulli.ts";
import { checkReal, rejectRange } from "../internal/arguments.ts";
import { powerOfTwo } from "../internal/bits.ts";
import { add, divide, low, multiply } from "../internal/double_double.ts";
import { bernoulli } from "./bernoulli.ts";

/** Below this, x² is negligible; above it, the low parts of scaled sums do not underflow. */
const TINY = 1e-100;
/** From here on the second term, n/(2x) of the first, is under half an ULP. */
const HUGE = 1e19;
/** Where xⁿ has this many bits, the result overflows whatever the other terms are. */
const OVERFLOW_BITS = 1060;
/** Sums are carried in this unit, 2^-128, since double-double products overflow early. */
const UNIT = 2.938735877055719e-39;

/**
 * The Bernoulli polynomial Bₙ(x) = Σ C(n, k) Bₖ xⁿ⁻ᵏ.
 *
 * Within 450 ULP for n ≤ 60 and every real x, and computed the same way up to n = 258.
 * For odd n past 1 it is exactly 0 at 0, 1/2 and 1. NaN unless n is a whole number from 0.
 *
 * @throws {RangeError} For n over 258, where the coefficients overflow, unless x is 0, 1/2, 1 or
 * infinite.
 *
 * @example
 * ```ts
 * import { bernoulliPolynomial } from "@specfun/constants";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(bernoulliPolynomial(2, 0.5), -1 / 12);
 * // 1³ + 2³ + … + 10³
 * assertEquals((bernoulliPolynomial(4, 11) - bernoulliPolynomial(4, 0)) / 4, 3025);
 * ```
 */
export function bernoulliPolynomial(n: number, x: number): number {
  checkReal("bernoulliPolynomial", "n", n);
  checkReal("bernoulliPolynomial", "x", x);
  if (!Number.isInteger(n) || n < 0 || Number.isNaN(x)) return NaN;
  if (n === 0) return 1;
  if (n > LAST_FINITE) return beyondTable(n, x);
  const size = Math.abs(x);
  if (size < TINY) return bernoulli(n) + n * bernoulli(n - 1) * x;
  if (size >= HUGE || n * Math.log2(size) > OVERFLOW_BITS) return x ** n;
  return (size >= 1 + n / 8 ? expansion(n, false, x) : shifted(n, x)) / UNIT;
}

function beyondTable(n: number, x: number): number {
  if (x === 0 || x === 1) return bernoulli(n);
  if (x === 0.5) return 0 - bernoulli(n);
  if (!Number.isFinite(x)) return x ** n;
  return rejectRange(
    "bernoulliPolynomial",
    `n = ${n} is too far beyond the range n ≤ 60: past ${LAST_FINITE} the coefficients overflow`,
  );
}

/** Bₙ(x)·UNIT from the nearest multiple of 1/2. Every difference of arguments here is exact. */
function shifted(n: number, x: number): number {
  const centre = Math.round(2 * x) / 2, t = x - centre;
  const isQuarter = t === -0.25 && n % 2 === 0;
  const steps = Math.floor(isQuarter ? x : centre);
  let sum = isQuarter ? atQuarter(n) : expansion(n, centre !== steps, t);
  let sumLow = low[0];
  for (let k = 0; k < Math.abs(steps); k++) {
    const base = steps > 0 ? x - (k + 1) : x + k;
    const term = timesPower(Math.sign(steps) * n * UNIT, base, n - 1);
    sum = add(sum, sumLow, term, low[0]);
    sumLow = low[0];
  }
  return sum;
}

/** Extended Bₙ(1/4)·UNIT = Bₙ(3/4)·UNIT for even n: 2⁻ⁿ Bₙ(1/2), too near a zero for a sum. */
function atQuarter(n: number): number {
  const atHalf = expansion(n, true, 0);
  return multiply(atHalf, low[0], powerOfTwo(-n), 0);
}

/**
 * Extended Bₙ(c + t)·UNIT = Σ C(n, k) Bₖ(c) tⁿ⁻ᵏ·UNIT, for c = 0 or 1/2. Horner's rule takes the
 * binomial coefficients in as ratios.
 */
function expansion(n: number, atHalf: boolean, t: number): number {
  let sum = UNIT, sumLow = 0, power = 1;
  for (let k = 1; k <= n; k++, power /= 2) {
    const ratio = divide(k, 0, n - k + 1, 0);
    const factor = multiply(ratio, low[0], t, 0);
    sum = multiply(sum, sumLow, factor, low[0]);
    sumLow = low[0];
    if (k > 1 && k % 2 === 1) continue;
    let b = UNIT * (k === 1 ? -0.5 : EVEN_BERNOULLI[k / 2]);
    low[0] = k === 1 ? 0 : UNIT * EVEN_BERNOULLI_LOW[k / 2];
    // Bₖ(1/2) = (2^(1 - k) - 1) Bₖ.
    if (atHalf) b = add(power * b, power * low[0], -b, -low[0]);
    sum = add(sum, sumLow, b, low[0]);
    sumLow = low[0];
  }
  return sum;
}

/** Extended `factor`·`base`^`exponent`. Squaring would be quicker, but could overflow. */
function timesPower(factor: number, base: number, exponent: number): number {
  low[0] = 0;
  for (let i = 0; i < exponent; i++) factor = multiply(factor, low[0], base, 0);
  return factor;
}
