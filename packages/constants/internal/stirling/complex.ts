/**
 * Complex log Γ to about 60 bits.
 *
 * @module
 */
import { STIRLING_SERIES } from "../../_data/stirling.ts";
import { angle } from "../elementary/atan_extended.ts";
import { type ComplexParts, complexResult } from "../elementary/complex_arithmetic.ts";
import { logOfOnePlus, logOfSum } from "../elementary/log_extended.ts";
import { logGammaOfParts, type StirlingTier } from "./_shifted.ts";

const out = complexResult, series = STIRLING_SERIES;

const EXTENDED: StirlingTier = { log: logOfSum, logOfOnePlus, angle, radius: 10, correct };

/**
 * Leaves the extended log Γ(z) in `complexResult`, for a finite z ≠ 0 with Re z ≥ 0 and
 * double-double parts. It is the branch that is real on the positive axis and continuous. The error
 * is below 2^-57 + 2^-63·|result|, and so not relative next to 1 and 2.
 */
export function complexLogGammaExtended(
  re: number,
  reLow: number,
  im: number,
  imLow: number,
): void {
  out.re = re;
  out.reLow = reLow;
  out.im = im;
  out.imLow = imLow;
  logGammaOfParts(EXTENDED, out);
}

/**
 * Leaves log Γ(z) - ((z - ½) log z - z + log √(2π)) in `complexResult`, with an absolute error
 * below 2^-57, for finite z with |z| ≥ 10 and Re z ≥ 0.
 */
export function complexStirlingCorrection(re: number, im: number): void {
  out.re = re;
  out.im = im;
  correct(out);
}

/** The coefficients are real, so the series in u = 1/z² is divided by (X - u)(X - ū) (Knuth). */
function correct(z: ComplexParts): void {
  const inverseNorm = 1 / (z.re * z.re + z.im * z.im);
  const re = z.re * inverseNorm, im = -z.im * inverseNorm;
  const uRe = re * re - im * im, uIm = 2 * re * im, uNorm = inverseNorm * inverseNorm;
  let a = series[9], b = series[8];
  for (let k = 7; k >= 0; k--) {
    const next = series[k] - uNorm * a;
    a = b + 2 * uRe * a;
    b = next;
  }
  const sumRe = a * uRe + b, sumIm = a * uIm;
  z.re = re * sumRe - im * sumIm;
  z.im = re * sumIm + im * sumRe;
  z.reLow = z.imLow = 0;
}
