/**
 * What the gamma and beta distributions share when their parameters are large.
 *
 * In the variable η, which makes the exponent of the density -νη²/2, a tail is the integral of a
 * Gaussian times a slowly varying f(η). Here ν is a, or ab/(a + b).
 *
 * @module
 */
import { low, sumError } from "@specfun/constants/internal/double-double";
import { log1pMinusXExtended } from "@specfun/constants/internal/log";
import { realErfcx } from "../erf/erfcx.ts";
import { addMultiple, exponent } from "./_exponent.ts";
import { divideBy, quotient, setDividend } from "./_quotient.ts";
import { tail } from "./_tail.ts";

/** ν, and the arguments of {@linkcode addDeviance}. */
export const large = { nu: NaN, mean: NaN, excess: NaN, excessLow: NaN };

/** 1/√(2π). */
export const GAUSSIAN_PEAK = 0.3989422804014327;

const io = large, last = tail, sum = exponent, ratio = quotient, peak = GAUSSIAN_PEAK;

/** Keeps 1 + w positive. A tail that far out is zero anyway, and an inverse only passes by. */
const LEAST_RATIO = -0.9999999999999999;

/** Sets the mean and the excess to those of a value `x` against a mean `a`. */
export function setExcess(x: number, a: number): void {
  const excess = x - a;
  io.mean = a;
  io.excess = excess;
  io.excessLow = sumError(x, -a, excess);
}

/** Adds mean·(log(1 + w) - w) to the exponent, where w = excess/mean. */
export function addDeviance(): void {
  setDividend(io.excess, io.excessLow);
  divideBy(io.mean);
  if (ratio.high < LEAST_RATIO) setDividend(LEAST_RATIO, 0);
  addLogRemainder();
}

function addLogRemainder(): void {
  addMultiple(io.mean, log1pMinusXExtended(ratio.high, ratio.low), low[0]);
}

/**
 * Temme's uniform expansion, for the exponent -νη²/2 and the side that are already set. `series`
 * holds the Taylor coefficients of f up to the even order `order`.
 *
 * Integrating by parts leaves ½ erfc and a power series in η. Its coefficients follow from
 * β[n] = f[n + 1] + (n + 2)·β[n + 2]/ν, and the whole integral is 1 + β[1]/ν.
 */
export function uniformTail(series: Float64Array, order: number): void {
  const inverse = 1 / io.nu, root = Math.sqrt(io.nu), z = Math.sqrt(Math.abs(sum.high));
  const side = last.isUpper ? 1 : -1, eta = side * Math.SQRT2 * z / root, square = eta * eta;
  let odd = 0, even = 0, oddSum = 0, evenSum = 0;
  for (let n = order; n > 0; n -= 2) {
    odd = series[n] + (n + 1) * inverse * odd;
    even = series[n - 1] + n * inverse * even;
    oddSum = oddSum * square + odd;
    evenSum = evenSum * square + even;
  }
  const weight = peak / (1 + odd * inverse);
  last.factor = 0.5 * realErfcx(z) + side * weight * (evenSum + eta * oddSum) / root;
  last.slope = weight * root / last.factor;
}
