/**
 * The term Γ(1 - ν) z^(ν-1), which holds the branch point of E_ν(z).
 *
 * @module
 */
import {
  complexExpTimes,
  complexLogExtended,
  complexLogSumExtended,
  ComplexPrecise,
  complexResult,
} from "@specfun/constants/internal/complex";
import { add, low, multiply } from "@specfun/constants/internal/double-double";
import { expm1Precise, expTimes } from "@specfun/constants/internal/exp";
import { logExtended } from "@specfun/constants/internal/log";
import {
  complexLogGammaExtended,
  complexLogGammaPrecise,
  logGammaExtended,
} from "@specfun/constants/internal/stirling";
import {
  circle,
  LOG_TWO_PI,
  LOG_TWO_PI_LOW,
  PI,
  PI_LOW,
  sinCosPiPrecise,
  sinPi,
} from "@specfun/constants/internal/trig";
import { given } from "./_state.ts";

const result = /* @__PURE__ */ new ComplexPrecise(), log = /* @__PURE__ */ new ComplexPrecise();
const power = /* @__PURE__ */ new ComplexPrecise(), sine = /* @__PURE__ */ new ComplexPrecise();

/** A logarithm of the term, to about 60 bits, or 100 if `precise`. The next call reuses it. */
export function logGammaTerm(precise: boolean): ComplexPrecise {
  return logTermAt(given.re, given.im, precise);
}

/**
 * Leaves the term in `complexResult`, times e^z if that is wanted. A part can be finite beside one
 * that overflows only if the angle is next to a multiple of π/2, where its rounding error would
 * swamp that part. So z is turned towards the positive axis, and the turns are put back exactly.
 */
export function overflowingGammaTerm(precise: boolean): void {
  const { nuRe, nuIm, re, im, scaled } = given, turns = re >= im ? 0 : -re >= im ? 2 : 1;
  if (turns === 1) logTermAt(im, -re, precise);
  else logTermAt(Math.abs(re), turns === 0 ? im : -im, precise);
  result.addReal(multiply(PI, PI_LOW, -0.5 * turns * nuIm, 0), low[0]);
  if (scaled) result.add(log.set(re, im));
  sinCosPiPrecise(add(0.5 * turns * nuRe, 0, -0.5 * turns, 0), low[0]);
  complexExpTimes(result.re, result.reLow, result.im, result.imLow, circle.cos, circle.sin);
}

function logTermAt(re: number, im: number, precise: boolean): ComplexPrecise {
  const { nuRe, nuIm } = given;
  power.set(nuRe, nuIm).addReal(-1, 0);
  if (nuRe <= 1) logGamma(result.copy(power).negate(), precise);
  else logGamma(result.set(nuRe, nuIm), precise).negate().add(logReflector(precise));
  if (precise) return result.add(log.set(re, im).log().multiply(power));
  complexLogExtended(re, im);
  return result.add(power.multiply(complexResult));
}

function logGamma(z: ComplexPrecise, precise: boolean): ComplexPrecise {
  if (precise) return complexLogGammaPrecise(z);
  complexLogGammaExtended(z.re, z.reLow, z.im, z.imLow);
  return z.copy(complexResult);
}

/**
 * log(π/sin πν). With ν = x + iy, y ≥ 0 and m = e^(-2πy) - 1, the sine is
 * e^(πy)·((2 + m) sin πx - i·m cos πx)/2, which neither overflows nor cancels.
 */
function logReflector(precise: boolean): ComplexPrecise {
  const { nuRe, nuIm } = given;
  const height = multiply(PI, PI_LOW, Math.abs(nuIm), 0), heightLow = low[0];
  const m = expm1Precise(-2 * height, -2 * heightLow), mLow = low[0];
  sinCosPiPrecise(nuRe, 0);
  const re = multiply(add(2, 0, m, mLow), low[0], circle.sin, circle.sinLow), reLow = low[0];
  sine.setParts(re, reLow, multiply(-m, -mLow, circle.cos, circle.cosLow), low[0]);
  if (nuIm < 0) sine.conjugate();
  if (precise) sine.log();
  else {
    complexLogSumExtended(sine.re, sine.reLow, sine.im, sine.imLow);
    sine.copy(complexResult);
  }
  return sine.addReal(height, heightLow).negate().addReal(LOG_TWO_PI, LOG_TWO_PI_LOW);
}

/**
 * Im E_ν(-x + 0i) = -π x^(ν-1)/Γ(ν) for real ν and x > 0, times e^-x if `scaled`. Only the Γ term
 * has a share in it, and it may be far below the rounding error of the real part.
 */
export function imaginaryOnCut(nu: number, x: number, scaled: boolean): number {
  const logX = logExtended(x), logXLow = low[0];
  const order = add(nu, 0, -1, 0), orderLow = low[0];
  const logPower = multiply(logX, logXLow, order, orderLow);
  const size = add(logPower, low[0], scaled ? -x : 0, 0), sizeLow = low[0];
  if (nu > 0.5) {
    return expTimes(add(size, sizeLow, -logGammaExtended(nu, 0), -low[0]), low[0], -PI, -PI_LOW);
  }
  const sum = add(size, sizeLow, logGammaExtended(-order, -orderLow), low[0]);
  return expTimes(sum, low[0], -sinPi(nu), 0);
}
