/**
 * One tail of a gamma or beta distribution, as factor·e^exponent.
 *
 * Every method computes the tail that it can give with full relative accuracy. In this form it
 * never underflows, so the inverses and the integrals that are not regularized share it.
 *
 * @module
 */
import { exponent, settleExponent } from "./_exponent.ts";

/** The arguments and the result of the current call. Kernels take no doubles and return none. */
export const call = /* @__PURE__ */ new class {
  a = NaN;
  b = NaN;
  x = NaN;
  probability = NaN;
  result = NaN;
}();

/** The tail that was computed last. Its exponent is in {@linkcode exponent}. */
export const tail = /* @__PURE__ */ new class {
  isUpper = false;
  /** e^exponent, which may have underflowed. */
  weight = NaN;
  /** Exactly 1 wherever the tail can be close to 1: the exponent then holds the complement. */
  factor = NaN;
  /** |d log(tail)/dt|, where t is log x for the gamma and log(x/(1 - x)) for the beta function. */
  slope = NaN;
}();

const io = call, last = tail, sum = exponent;

/** Series and continued fractions stop at terms this small against their sum. */
export const TOLERANCE = 3e-17;

/** Scales every level of a fraction, which keeps 250 of its denominators' products in range. */
export const LEVEL_SCALE = 0.03125;

/** Between these, a weight has all its digits. */
export const LEAST_WEIGHT = 1e-300;
const MOST_WEIGHT = 1e300;

/** Ends the exponent, and finds the weight. */
export function weigh(): void {
  settleExponent();
  const weight = Math.exp(sum.high);
  last.weight = weight + weight * sum.low;
}

/** Sets the result to the upper or the lower tail, whichever of them was computed. */
export function finishTail(upper: boolean): void {
  const { weight, factor } = last;
  if (upper === last.isUpper) {
    if (weight > LEAST_WEIGHT && weight < MOST_WEIGHT) io.result = weight * factor;
    else finishByHalves();
  } else {
    // A subnormal exponent can be rounded to the wrong sign.
    io.result = factor === 1 ? Math.max(-Math.expm1(sum.high), 0) : 1 - weight * factor;
  }
}

/** With the factor between two halves of the weight, only the last product can leave the range. */
function finishByHalves(): void {
  const half = Math.exp(sum.high / 2), factor = last.factor + last.factor * sum.low;
  io.result = half > 0 && half < Infinity ? half * factor * half : half;
}
