/**
 * E_ν(x) and e^x E_ν(x) for real ν and x.
 *
 * | ν             | x               | Method                                                 |
 * | ------------- | --------------- | ------------------------------------------------------ |
 * | 1/2 to 20     | 0 to 5/8        | The power series, with its two poles in ν cancelled    |
 * | above 1/2     | other x > 0     | The continued fraction, from a depth fixed in advance  |
 * | -40 to 1/2    | x > 0           | Recurrence from an order in (-1/2, 1/2]                |
 * | whole, to -40 | x < 0           | Recurrence from 0, in double-double where it cancels   |
 * | below -40     | any             | The complex methods                                    |
 *
 * @module
 */
import { isNonPositiveWhole } from "@specfun/constants/internal/bits";
import { add, divide, low, multiply } from "@specfun/constants/internal/double-double";
import { expm1Extended, expRounded, expTimes } from "@specfun/constants/internal/exp";
import { logExtended } from "@specfun/constants/internal/log";
import { gammaSlope } from "../_data/generalized.ts";
import { solve } from "./_solve.ts";

/** Here the series cancels three bits, and the fraction has a depth of 145 and reaches 1e280. */
const SERIES_BELOW = 0.625;
/** From this order on the fraction converges quickly even at x = 0. */
const LARGE_ORDER = 20;
/** The recurrence's error grows with the number of steps. */
const LOWEST_ORDER = -40;
/** Beyond this x + ν, the fraction is its first term. */
const ONE_TERM_FROM = 1e17;
/** Beyond this -x, the terms of a whole order's polynomial fall too quickly to cancel. */
const CANCELS_BELOW = 1000;
/** A term of the series below this changes no sum: E_ν(x) is above 1/50 where it is used. */
const NEGLIGIBLE = 1e-18;

/** E_ν(x), times e^x if `scaled`. */
export function realE(nu: number, x: number, scaled: boolean): number {
  if (x === 0 || !Number.isFinite(x) || !Number.isFinite(nu)) return atEdge(nu, x, scaled);
  if (x < 0 && !isNonPositiveWhole(nu)) return NaN;
  if (nu < LOWEST_ORDER) return solve(nu, 0, x, 0, scaled).re;
  if (Math.abs(x) < SERIES_BELOW && nu < LARGE_ORDER) return forSmallArgument(nu, x, scaled);
  if (x < 0 && x > -CANCELS_BELOW) return wholeOrderExtended(nu, x, scaled);

  const steps = stepsTo(nu), start = nu + steps;
  const value = descend(start === 0 ? 1 / x : fraction(start, x), start, steps, x, 1);
  return scaled ? value : expTimes(-x, 0, value, 0);
}

/** How many orders ν lies below (-1/2, 1/2]. */
function stepsTo(nu: number): number {
  return nu > -0.5 ? 0 : Math.floor(0.5 - nu);
}

function atEdge(nu: number, x: number, scaled: boolean): number {
  if (Number.isNaN(nu) || Number.isNaN(x)) return NaN;
  if (x < 0) return isNonPositiveWhole(nu) ? (scaled ? -0 : -Infinity) : NaN;
  if (x === Infinity) return nu === -Infinity ? NaN : 0;
  if (nu > 1) return 1 / (nu - 1);
  return isNonPositiveWhole(nu) && nu % 2 === 0 ? 1 / x : Infinity;
}

function forSmallArgument(nu: number, x: number, scaled: boolean): number {
  const steps = stepsTo(nu), start = nu + steps;
  if (start === 0) {
    const weight = scaled ? 1 : expRounded(-x, 0);
    return descend(weight / x, 0, steps, x, weight);
  }
  const value = series(start, x);
  if (scaled) return descend(expTimes(x, 0, value, 0), start, steps, x, 1);
  return steps === 0 ? value : descend(value, start, steps, x, expRounded(-x, 0));
}

/** x·E_(ν-1) = e^-x + (1 - ν)·E_ν, with `weight` for e^-x. For x > 0 all terms are positive. */
function descend(value: number, nu: number, steps: number, x: number, weight: number): number {
  for (let k = 1; k <= steps; k++) value = (weight + (k - nu) * value) / x;
  return value;
}

/** The same recurrence for x < 0, where it alternates and odd orders have a zero. */
function wholeOrderExtended(nu: number, x: number, scaled: boolean): number {
  let value = divide(1, 0, x, 0);
  for (let k = 1; k <= -nu; k++) {
    value = divide(add(multiply(value, low[0], k, 0), low[0], 1, 0), low[0], x, 0);
  }
  return scaled ? value : expTimes(-x, 0, value, low[0]);
}

/** E_ν(x) = Γ(1 - ν) x^(ν-1) + Σ (-x)^k/(k! (ν - 1 - k)), for ν > -1/2. */
function series(nu: number, x: number): number {
  const whole = Math.ceil(nu - 0.5), offset = nu - whole;
  // The sum is several times the result, so its rounding errors are kept in `rest`.
  let sum = 0, rest = 0, term = 1, poleTerm = 0;
  for (let k = 1;; k++) {
    if (k === whole) poleTerm = term;
    else {
      const addend = term / (nu - k), next = sum + addend;
      rest += addend - (next - sum);
      sum = next;
    }
    if (Math.abs(term) < NEGLIGIBLE) break;
    term *= -x / k;
  }
  if (whole > 0) {
    return (poleTerm === 0 ? sum : sum - poleTerm * poleFactor(whole, offset, x)) + rest;
  }
  const power = expRounded(multiply(logExtended(x), low[0], nu, 0), low[0]);
  return ((power + power * nu * gammaSlope(nu)) / x + sum) + rest;
}

/**
 * (g·x^ε - 1)/ε, where g = Γ(1 - ε)/Π(1 + ε/j) over 0 < j < n. For ν = n + ε this joins the Γ term
 * and the term k = n - 1 of the sum, which both have a pole at ε = 0.
 */
function poleFactor(n: number, offset: number, x: number): number {
  let slope = gammaSlope(offset); // (g - 1)/ε
  for (let j = 1; j < n; j++) slope = (j * slope - 1) / (j + offset);
  const log = logExtended(x);
  if (offset === 0) return slope + log;
  const excess = expm1Extended(multiply(log, low[0], offset, 0), low[0]);
  return slope + (slope * excess + excess / offset);
}

/**
 * e^x E_ν(x) = 1/(s - 1·ν/(s + 2 - 2(ν + 1)/(s + 4 - …))) with s = x + ν, for ν > -1/2. It runs
 * backwards, which damps rounding errors, on numerator and denominator, which needs no division.
 */
function fraction(nu: number, x: number): number {
  const s = x + nu;
  if (s > ONE_TERM_FROM) return 0.5 / (0.5 * x + 0.5 * nu);
  // Both depths bound what a truncation error of 2^-55 was measured to need.
  const byArgument = 4 + 60 / x + 36 / Math.sqrt(x);
  const depth = (nu < LARGE_ORDER ? byArgument : Math.min(byArgument, 10 + 1000 / nu)) | 0;
  // The tail starts next to the fixed point of its own recurrence.
  let above = depth + 0.5 * (s + Math.sqrt(s * s + (4 * depth + 2) * x)), below = 1;
  for (let k = depth - 1; k >= 0; k--) {
    const next = (s + 2 * k) * above - (k + 1) * (nu + k) * below;
    below = above;
    above = next;
  }
  return below / above;
}
