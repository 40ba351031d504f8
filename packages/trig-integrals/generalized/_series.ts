/**
 * The power series E_ν(z) = Γ(1 - ν) z^(ν-1) + Σ (-z)^k/(k! (ν - 1 - k)), in two precisions. It
 * cancels by a factor of about e^(|z| + Re z), and so not at all along the cut.
 *
 * @module
 */
import {
  complexDivide,
  complexExp,
  complexLogExtended,
  ComplexPrecise,
  complexResult,
} from "@specfun/constants/internal/complex";
import { RECIPROCAL_GAMMA_SLOPE } from "../_data/generalized.ts";
import { logGammaTerm } from "./_gamma_term.ts";
import { beginPartial, given, partial, sizeOf, TOLERANCE } from "./_state.ts";

/** The terms are scaled down by 2^-500 whenever they pass 2^500. */
const RESCALE_BITS = 500, RESCALE_FROM = 3.273390607896142e150;
/** The rounding error of a double-double sum, in ε. */
const PRECISE_ERROR = 1e-14;
/** For |u| below this, e^u - 1 would cancel, and this many terms of its series do. */
const EXPM1_SERIES_BELOW = 0.25, EXPM1_TERMS = 13;

const out = complexResult;
const term = /* @__PURE__ */ new ComplexPrecise(), sum = /* @__PURE__ */ new ComplexPrecise();
const factor = /* @__PURE__ */ new ComplexPrecise();

/** The series in doubles. Within 1/2 of a whole ν ≥ 1 it takes in the Γ term. */
export function powerSeries(): void {
  const { nuRe, nuIm, re, im } = given, peak = Math.sqrt(re * re + im * im);
  const nearest = Math.round(nuRe), offset = nuRe - nearest;
  const whole = nearest > 0 && offset * offset + nuIm * nuIm <= 0.25 ? nearest : 0;
  // A huge order is scaled down, so that its square does not overflow.
  const unit = 1 / (1 + sizeOf(nuRe / 2, nuIm / 2)), dIm = nuIm * unit;
  let termRe = 1, termIm = 0, sumRe = 0, sumIm = 0, error = 0;
  beginPartial(false, whole === 0);
  for (let k = 1;; k++) {
    const size = sizeOf(termRe, termIm);
    let byRe, byIm;
    if (k === whole) {
      error += size * poleFactor(whole);
      byRe = -out.re;
      byIm = -out.im;
    } else {
      const dRe = (nuRe - k) * unit, inverse = unit / (dRe * dRe + dIm * dIm);
      byRe = dRe * inverse;
      byIm = -dIm * inverse;
      error += size * sizeOf(byRe, byIm);
    }
    sumRe += termRe * byRe - termIm * byIm;
    sumIm += termRe * byIm + termIm * byRe;
    if (k > peak && !(size * unit > 0.01 * TOLERANCE * error)) break;

    const shrink = size > RESCALE_FROM ? 1 / RESCALE_FROM : 1, step = shrink / k;
    const nextRe = (termIm * im - termRe * re) * step;
    termIm = -(termRe * im + termIm * re) * step;
    termRe = nextRe;
    if (shrink === 1) continue;
    sumRe *= shrink;
    sumIm *= shrink;
    error *= shrink;
    partial.exponent += RESCALE_BITS;
  }
  partial.re = sumRe;
  partial.im = sumIm;
  partial.error = error;
}

/**
 * Leaves (g·z^ε - 1)/ε in `complexResult`, where ν = n + ε and g = Γ(1 - ε)/Π(1 + ε/j) over
 * 0 < j < n. Returns the size of what was added up.
 */
function poleFactor(n: number): number {
  const eRe = given.nuRe - n, eIm = given.nuIm;
  slopeOfGammaRatio(n);
  const slopeRe = out.re, slopeIm = out.im;
  complexLogExtended(given.re, given.im);
  const logRe = out.re, logIm = out.im, u = factor.set(eRe, eIm).multiply(out);
  complexExp(u.re, u.reLow, u.im, u.imLow);
  const re = slopeRe * out.re - slopeIm * out.im, im = slopeRe * out.im + slopeIm * out.re;
  if (u.size() < EXPM1_SERIES_BELOW) {
    let qRe = logRe, qIm = logIm;
    for (let k = EXPM1_TERMS; k > 1; k--) {
      const nextRe = logRe + (qRe * u.re - qIm * u.im) / k;
      qIm = logIm + (qRe * u.im + qIm * u.re) / k;
      qRe = nextRe;
    }
    out.re = qRe;
    out.im = qIm;
  } else {
    complexDivide(out.re - 1, out.im, eRe, eIm);
  }
  const size = sizeOf(re, im) + sizeOf(out.re, out.im);
  out.re += re;
  out.im += im;
  return size;
}

/** Leaves (g - 1)/ε in `complexResult`. */
function slopeOfGammaRatio(n: number): void {
  const eRe = given.nuRe - n, eIm = given.nuIm;
  let re = 0, im = 0;
  for (let k = RECIPROCAL_GAMMA_SLOPE.length - 1; k >= 0; k--) {
    const nextRe = RECIPROCAL_GAMMA_SLOPE[k] + (re * eRe - im * eIm);
    im = re * eIm + im * eRe;
    re = nextRe;
  }
  complexDivide(re, im, 1 - (re * eRe - im * eIm), -(re * eIm + im * eRe));
  for (let j = 1; j < n; j++) complexDivide(j * out.re - 1, j * out.im, j + eRe, eIm);
}

/** The series in double-double, with its Γ term, for |z| < 600 and ν not at a pole of that term. */
export function precisePowerSeries(): void {
  const { nuRe, nuIm, re, im } = given, peak = Math.sqrt(re * re + im * im);
  const gammaSize = sum.copy(logGammaTerm(true)).exp().size();
  let total = gammaSize;
  term.set(1, 0);
  for (let k = 1;; k++) {
    sum.add(factor.set(nuRe, nuIm).addReal(-k, 0).invert().multiply(term));
    total += factor.size();
    const enough = TOLERANCE * Math.max(0.01 * sum.size(), PRECISE_ERROR * total);
    if (k > peak && !(term.size() > enough)) break;
    term.multiply(factor.set(-re, -im)).divideReal(k, 0);
  }
  beginPartial(false, false);
  partial.re = sum.re;
  partial.im = sum.im;
  partial.error = PRECISE_ERROR * total;
  partial.size = gammaSize;
}
