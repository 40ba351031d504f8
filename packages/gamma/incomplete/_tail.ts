/**
 * One tail of a gamma or beta distribution, as factor·e^exponent.
 *
 * Every method computes the tail that it can give with full relative accuracy. In this form it
 * never underflows, so the inverses and the integrals that are not regularised share it.
 *
 * @module
 */
import { expTimes } from "@specfun/constants/internal/exp";
import { exponent } from "./_exponent.ts";

/** The arguments and the result of the current call. Kernels take no doubles and return none. */
export const call = { a: NaN, b: NaN, x: NaN, probability: NaN, result: NaN };

/** The tail that was computed last. Its exponent is in {@linkcode exponent}. */
export const tail = {
  isUpper: false,
  /** Exactly 1 wherever the tail can be close to 1: the exponent then holds the complement. */
  factor: NaN,
  /** |d log(tail)/dt|, where t is log x for the gamma and log(x/(1 - x)) for the beta function. */
  slope: NaN,
};

const io = call, last = tail, sum = exponent;

/** Series and continued fractions stop at terms this small against their sum. */
export const TOLERANCE = 2e-17;

/** Sets the result to the upper or the lower tail, whichever of them was computed. */
export function finishTail(upper: boolean): void {
  if (upper === last.isUpper) directTail();
  else otherTail();
}

function directTail(): void {
  io.result = expTimes(sum.high, sum.low, last.factor, 0);
}

function otherTail(): void {
  const { high, low } = sum;
  if (last.factor === 1) io.result = 0 - Math.expm1(high);
  else io.result = 1 - Math.exp(high) * (last.factor + last.factor * low);
}
