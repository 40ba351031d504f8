/**
 * ζ(s, a) of real arguments.
 *
 * - s > 1 and a > 0: the Euler-Maclaurin formula in doubles, scaled by a^s unless both are
 *   moderate.
 * - Whole s > 1 and a < 0: three such values, unless they cancel.
 * - Whole s ≤ 0: a Bernoulli polynomial.
 * - Otherwise: the general method, in double-double.
 *
 * @module
 */
import { bernoulliPolynomial } from "@specfun/constants";
import { signBit } from "@specfun/constants/internal/bits";
import { complexResult } from "@specfun/constants/internal/complex";
import { add, low, multiply, sumError } from "@specfun/constants/internal/double-double";
import {
  realModerateHurwitz,
  realScaledHurwitz,
} from "@specfun/constants/internal/euler-maclaurin";
import { expTimes } from "@specfun/constants/internal/exp";
import { logExtended, logSumExtended } from "@specfun/constants/internal/log";
import { realZeta } from "../riemann/zeta.ts";
import { generalHurwitz } from "./_general.ts";

/** The least order for which the error bound is promised. */
const RANGE_FROM = -30;
/** The least order at which the Bernoulli polynomial is within its own bound. */
const BERNOULLI_FROM = -59;
/** At this order a^-s is 0 or ∞ for every a but 1, so a larger one changes nothing. */
const LARGEST_ORDER = 1e20;
/** From here on the integral is the whole sum. */
const HUGE = 1e40;
/** Up to this order, and within these bounds on a, no term needs scaling. */
const MODERATE_ORDER = 40, MODERATE_FROM = 1e-6, MODERATE_TO = 1e6;
/** A difference in doubles may be this much smaller than its larger term. */
const MOST_CANCELLATION = 3;

/** ζ(s, a), with no check of the arguments' types. */
export function realHurwitzZeta(s: number, a: number): number {
  const isModerate = s > 1 && s <= MODERATE_ORDER && a >= MODERATE_FROM && a <= MODERATE_TO &&
    a !== 1;
  return isModerate ? realModerateHurwitz(s, a) : others(s, a);
}

/** ζ(s, a + aLow) for s > 1 and a > 0. */
function convergent(order: number, a: number, aLow: number): number {
  const s = Math.min(order, LARGEST_ORDER);
  if (a > HUGE) return integral(s, a);
  const scaled = realScaledHurwitz(s, a);
  return expTimes(multiply(logSumExtended(a, aLow), low[0], -s, 0), low[0], scaled, 0);
}

function integral(s: number, a: number): number {
  if (a === Infinity) return 0;
  const exponent = add(1, 0, -s, 0), exponentLow = low[0];
  return expTimes(
    multiply(logExtended(a), low[0], exponent, exponentLow),
    low[0],
    -1 / exponent,
    0,
  );
}

function others(s: number, a: number): number {
  if (Number.isNaN(s) || Number.isNaN(a)) return NaN;
  if (s === 1) return Infinity;
  if (a === 1 || (a === 0 && s < 0)) return realZeta(s);
  if (a > 0 && s > 1) return convergent(s, a, 0);
  if (a === 0 && s > 0) return s % 2 === 1 && signBit(a) ? -Infinity : Infinity;
  const isWhole = Number.isInteger(s);
  if (s === -Infinity || (a < 0 && !isWhole)) return NaN;
  if (s > 1) return atNegative(s, a);
  if (Math.abs(a) === Infinity) return a < 0 && s % 2 === 0 ? Infinity : -Infinity;
  if (isWhole && s >= BERNOULLI_FROM) {
    const value = 0 + bernoulliPolynomial(1 - s, a) / (s - 1);
    if (Number.isFinite(value)) return value;
  }
  return general(s, a);
}

/**
 * The terms on both sides of 0, less those beyond a. At a half they cancel in pairs if s is odd.
 */
function atNegative(s: number, a: number): number {
  const isEven = s % 2 === 0, left = Math.ceil(a) - a;
  if (!(left > 0)) return isEven && left === 0 ? Infinity : NaN;
  const beyond = convergent(s, 1 - a, sumError(1, -a, 1 - a));
  if (!isEven && left === 0.5) return beyond;
  const negatives = convergent(s, left, 0) - beyond;
  const positives = convergent(s, 1 - left, sumError(1, -left, 1 - left));
  if (isEven) return positives + negatives;
  const value = positives - negatives;
  return Math.abs(value) * MOST_CANCELLATION > Math.max(positives, negatives)
    ? value
    : general(s, a);
}

function general(s: number, a: number): number {
  generalHurwitz(s, 0, a, 0, s >= RANGE_FROM);
  return complexResult.re;
}
