import { checkReal } from "@specfun/constants/internal/arguments";
import { add, divide, low, multiply } from "@specfun/constants/internal/double-double";
import { bernoulliSeries } from "@specfun/constants/internal/euler-maclaurin";
import { expExtended, expm1Extended, expTimes } from "@specfun/constants/internal/exp";
import { log1pExtended, logExtended } from "@specfun/constants/internal/log";
import { ZETA_FROM } from "../_data/zeta_rows.ts";
import { realHurwitzZeta } from "../hurwitz/_real.ts";
import { zetaExtended } from "../riemann/_real.ts";
import { realZeta } from "../riemann/zeta.ts";
import { byDifferences } from "./_differences.ts";
import { byFourierSeries } from "./_fourier.ts";
import { realHarmonic } from "./harmonic.ts";

/** From this order on, only the first term counts. */
const FIRST_TERM_FROM = 64;
/** Up to this order the differences cancel too much, and the Fourier series is quick. */
const FOURIER_UP_TO = -12;
/** Below this order nothing changes any more: it is even, and all that can overflow does. */
const LEAST_ORDER = -1e20;
/** This close to r = 1, the poles of ζ(r) and of the integral cancel too much. */
const POLE_WITHIN = 0.015625;
/** Within this distance of 0, a whole negative order has its polynomial summed. */
const POLYNOMIAL_WITHIN = 0.015625;
/** Beyond e to this power, an extended product would overflow. */
const LARGEST_EXPONENT = 680;

/**
 * The generalized harmonic number H(n, r) = Σ k⁻ʳ for k from 1 to n, in constant time. It is
 * ζ(r) - ζ(r, n + 1), which defines it for real n too.
 *
 * Within 32 ULP, also for tiny n and next to r = 1; next to other zeros, that is of the function's
 * size between them. Whole results below 2^53, such as sums of squares, are exact. An infinite n
 * gives ζ(r) for r > 1, and ∞ otherwise. For n < -1 the result is NaN unless r is whole.
 *
 * @example
 * ```ts
 * import { generalizedHarmonic } from "@specfun/zeta";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertEquals(generalizedHarmonic(3, 2), 49 / 36);
 * assertEquals(generalizedHarmonic(100, -2), 338350); // 1² + 2² + … + 100²
 * assertAlmostEquals(generalizedHarmonic(Infinity, 2), Math.PI ** 2 / 6, 1e-15);
 * ```
 */
export function generalizedHarmonic(n: number, r: number): number {
  checkReal("generalizedHarmonic", "n", n);
  return realGeneralizedHarmonic(n, checkReal("generalizedHarmonic", "r", r));
}

/**
 * H(n, r), with no check of the arguments' types.
 *
 * - r > 64: the first term.
 * - n ≥ 7 + |r|/2, and r not next to 1: the Euler-Maclaurin formula at n.
 * - A smaller whole n: the sum itself.
 * - Other n ≥ -1/2: the Euler-Maclaurin formula for k⁻ʳ - (k + n)⁻ʳ; for r ≤ -12, a Fourier series.
 * - n < -1/2: a symmetry, the Fourier series, the recurrence, or Hurwitz's function.
 */
export function realGeneralizedHarmonic(n: number, r: number): number {
  if (Number.isNaN(n) || Number.isNaN(r)) return NaN;
  if (r === 0 || n === 0 || n === 1) return n;
  if (r === 1) return realHarmonic(n);
  if (n === Infinity) return r > 1 ? realZeta(r) : Infinity;
  if (r === -Infinity) return n > 1 && Number.isInteger(n) ? Infinity : NaN;
  if (r > FIRST_TERM_FROM && n > -1) return firstTerm(n, r);
  const order = Math.max(r, LEAST_ORDER);
  if (n === -0.5 && r < 0 && r % 2 === 0) return 0;
  return n < -0.5 ? farLeft(n, order) : fromHalf(n, order);
}

function fromHalf(n: number, r: number): number {
  const isLong = n >= 7 + Math.abs(r) / 2;
  if (isLong && Math.abs(r - 1) > POLE_WITHIN) return byEulerMaclaurin(n, r);
  if (!isLong && Number.isInteger(n)) return termByTerm(n, r);
  if (r <= FOURIER_UP_TO) return byFourierSeries(n, r);
  const isPolynomial = r < 0 && Number.isInteger(r);
  return isPolynomial && Math.abs(n) < POLYNOMIAL_WITHIN
    ? byPolynomial(n, -r)
    : byDifferences(n, r);
}

function farLeft(n: number, r: number): number {
  if (r < 0 && Number.isInteger(r)) {
    const mirrored = realGeneralizedHarmonic(-1 - n, r);
    return r % 2 === 0 ? 0 - mirrored : mirrored;
  }
  if (n === -1) return r < 0 ? 0 : r % 2 === 1 ? NaN : -Infinity;
  if (n > -1) return r <= FOURIER_UP_TO ? byFourierSeries(n, r) : byRecurrence(n, r);
  return realZeta(r) - realHurwitzZeta(r, n + 1);
}

function byRecurrence(n: number, r: number): number {
  const last = power(n + 1, r), lastLow = low[0];
  return last === Infinity ? -last : add(byDifferences(n + 1, r), low[0], -last, -lastLow);
}

/** Extended k^-r. */
function power(k: number, r: number): number {
  return expExtended(multiply(logExtended(k), low[0], -r, 0), low[0]);
}

/** 1 - (1 + n)^-r. The factors of its exponent are scaled, as r may be too large to split. */
function firstTerm(n: number, r: number): number {
  const log = log1pExtended(n, 0);
  if (Math.abs(r * log) > 2 * LARGEST_EXPONENT) return n > 0 ? 1 : -Infinity;
  return -expm1Extended(multiply(log * 2 ** 64, low[0] * 2 ** 64, -r * 2 ** -64, 0), low[0]);
}

/** From the last term down, so that a sum too long to add overflows at once. */
function termByTerm(n: number, r: number): number {
  let sum = 0, sumLow = 0;
  for (let k = n; k > 0; k--) {
    sum = add(power(k, r), low[0], sum, sumLow);
    sumLow = low[0];
    if (!(sum < Infinity)) return Infinity;
  }
  return sum;
}

/** ζ(r) + n^(1 - r)·(1/(1 - r) + (1/2 - the Bernoulli series)/n). */
function byEulerMaclaurin(n: number, r: number): number {
  const rise = add(1, 0, -r, 0), riseLow = low[0];
  const ends = divide(add(0.5, 0, -bernoulliSeries(r, n), 0), low[0], Math.min(n, 2 ** 900), 0);
  const endsLow = low[0];
  const factor = add(divide(1, 0, rise, riseLow), low[0], ends, endsLow), factorLow = low[0];
  const exponent = multiply(logExtended(n), low[0], rise, riseLow), exponentLow = low[0];
  // Further left, ζ(r) is lost beside the last term.
  if (r <= ZETA_FROM || exponent > LARGEST_EXPONENT) {
    return expTimes(exponent, exponentLow, factor, factorLow);
  }
  const growth = multiply(expExtended(exponent, exponentLow), low[0], factor, factorLow);
  const growthLow = low[0], sum = add(zetaExtended(r, 0), low[0], growth, growthLow);
  return r < 0 && Number.isInteger(r) && Number.isInteger(n) ? Math.round(sum) : sum;
}

/**
 * Faulhaber's polynomial n^(m + 1)/(m + 1) - Σ C(m, j)·ζ(j - m)·n^j, whose zero at 0 is double for
 * odd m > 1.
 */
function byPolynomial(n: number, m: number): number {
  let sum = 1 / (m + 1);
  for (let j = m, binomial = 1; j > 0; binomial = binomial * j / (m - j + 1), j--) {
    sum = sum * n - binomial * realZeta(j - m);
  }
  return sum * n;
}
