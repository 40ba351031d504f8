/**
 * Turns what a method left into the function's value. The exponentials are applied last, and once,
 * so that nothing overflows before the result does.
 *
 * @module
 */
import {
  complexExp,
  complexExpTimes,
  complexLogExtended,
  ComplexPrecise,
  complexResult,
  modulus,
} from "@specfun/constants/internal/complex";
import { low, multiply } from "@specfun/constants/internal/double-double";
import { LN2, LN2_LOW } from "@specfun/constants/internal/trig";
import { logGammaTerm, overflowingGammaTerm } from "./_gamma_term.ts";
import { given, partial, sizeOf } from "./_state.ts";

/** A value with its estimated errors in ε. */
export interface Estimate {
  re: number;
  im: number;
  /** Relative to the value. */
  error: number;
  /** Relative to the function's size between its zeros. */
  doubt: number;
}

/** The rounding error of the Γ term, in ε. */
const GAMMA_ERROR = 3;
/** Beyond this |ν|, 60 bits of the Γ term's logarithm leave too few after the point. */
const PRECISE_FROM = 100;
/** Beyond this |ν| even 100 bits do, and the term can only be told to vanish or to overflow. */
const VAST_FROM = 1e22;
/** e^x of the first overflows, and a term that leads by e^x of the second cannot be cancelled. */
const OVERFLOW_FROM = 709.8, CLEAR_LEAD = 400;
/** e^x of this is out of range, whatever double it is multiplied by. */
const FAR = 1e4;

const out = complexResult;
const exponent = /* @__PURE__ */ new ComplexPrecise(), gap = /* @__PURE__ */ new ComplexPrecise();

/** Fills `estimate` from `partial`. */
export function assemble(estimate: Estimate): void {
  const { scaled } = given, sign = Number(scaled) - Number(partial.isScaled);
  let { re, im, error, size } = partial;
  exponent.set(sign * given.re, sign * given.im);
  if (partial.exponent !== 0) exponent.addReal(multiply(LN2, LN2_LOW, partial.exponent, 0), low[0]);

  if (partial.lacksGamma) {
    const order = sizeOf(given.nuRe, given.nuIm);
    if (order > VAST_FROM) return assembleVast(estimate);
    const log = logGammaTerm(order > PRECISE_FROM);
    if (scaled) log.add(gap.set(given.re, given.im));
    gap.copy(log).subtract(exponent);
    if (log.re > OVERFLOW_FROM && gap.re > CLEAR_LEAD) return assembleOverflow(estimate);
    if (gap.re > 0) {
      // The Γ term leads, so its exponential is the one to take out.
      exponent.copy(log);
      complexExpTimes(-gap.re, -gap.reLow, -gap.im, -gap.imLow, re, im);
      re = 1 + out.re;
      im = out.im;
      error = error < Infinity ? error * Math.exp(-gap.re) : error;
      size = 1;
    } else {
      complexExp(gap.re, gap.reLow, gap.im, gap.imLow);
      re += out.re;
      im += out.im;
      size = sizeOf(out.re, out.im);
    }
    error += GAMMA_ERROR * size;
  }
  estimate.error = error / sizeOf(re, im);
  estimate.doubt = error / Math.max(size, sizeOf(re, im));
  finish(estimate, re, im);
}

function finish(estimate: Estimate, re: number, im: number): void {
  complexExpTimes(exponent.re, exponent.reLow, exponent.im, exponent.imLow, re, im);
  estimate.re = out.re;
  estimate.im = out.im;
}

/** Adds the Γ term part by part, so that a part which it leaves finite keeps the method's share. */
function assembleOverflow(estimate: Estimate): void {
  finish(estimate, partial.re, partial.im);
  overflowingGammaTerm(sizeOf(given.nuRe, given.nuIm) > PRECISE_FROM);
  estimate.re = Number.isFinite(out.re) ? estimate.re + out.re : out.re;
  estimate.im = Number.isFinite(out.im) ? estimate.im + out.im : out.im;
  estimate.error = estimate.doubt = partial.error < Infinity ? GAMMA_ERROR : Infinity;
}

/** With a = 1 - ν, the Γ term's logarithm is a(log a - 1 - log z) to leading order. */
function assembleVast(estimate: Estimate): void {
  const { nuRe, nuIm, re, im, scaled } = given, half = modulus(nuRe / 2, nuIm / 2);
  complexLogExtended(re, im);
  const logRe = out.re, logIm = out.im;
  complexLogExtended(-nuRe, -nuIm);
  const rate = (nuIm / half * (out.im - logIm) - nuRe / half * (out.re - 1 - logRe)) +
    (scaled ? re / half : 0);
  const isClear = Math.abs(rate) > FAR * Number.EPSILON;
  if (rate < 0) finish(estimate, partial.re, partial.im);
  else {
    // On the cut only a whole order is real, and every double this large is even.
    estimate.re = re < 0 && im === 0 && nuIm === 0 ? -Infinity : Infinity;
    estimate.im = 0;
  }
  estimate.error = estimate.doubt = isClear && partial.error < Infinity ? 1 : Infinity;
}
