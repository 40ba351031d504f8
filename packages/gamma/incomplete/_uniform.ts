/**
 * What the gamma and beta distributions share when their parameters are large.
 *
 * In the variable η, which makes the exponent of the density -νη²/2, a tail is the integral of a
 * Gaussian times a slowly varying f(η). Here ν is a, or ab/(a + b).
 *
 * @module
 */
import { STIRLING_SERIES } from "@specfun/constants/internal/stirling";
import { realErfcx } from "../erf/erfcx.ts";
import { exponent, type Term } from "./_exponent.ts";
import { tail, weigh } from "./_tail.ts";

/** The ν of the current call. */
export const large = /* @__PURE__ */ new class {
  nu = NaN;
}();

/** 1/√(2π). */
export const GAUSSIAN_PEAK = 0.3989422804014327;

const io = large, last = tail, sum = exponent, peak = GAUSSIAN_PEAK, stirling = STIRLING_SERIES;

/** So many terms of Stirling's series do beyond the table of log a!. */
const CORRECTION_TERMS = 4;

/**
 * Temme's uniform expansion, for the exponent -νη²/2 and the side that are already set. `series`
 * holds the Taylor coefficients of f up to the even order `order`.
 *
 * Integrating by parts leaves ½ erfc and a power series in η. Its coefficients follow from
 * β[n] = f[n + 1] + (n + 2)·β[n + 2]/ν, and the whole integral is 1 + β[1]/ν.
 */
export function uniformTail(series: Float64Array, order: number): void {
  weigh();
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

/** Adds the multiplier times Stirling's correction of a large value. */
export function addStirlingCorrection({ multiplier, high }: Term): void {
  const u = 1 / (high * high);
  let correction = 0;
  for (let k = CORRECTION_TERMS - 1; k >= 0; k--) correction = correction * u + stirling[k];
  sum.low += multiplier * correction / high;
}
