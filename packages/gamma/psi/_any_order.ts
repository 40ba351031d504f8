/**
 * Complex ψ⁽ᵐ⁾ for any order and size, as a sum of terms that are known by their logarithms. With
 * n = m + 1 and H(a) = m!·ζ(n, a):
 *
 * - Re z ≥ 0: (-1)ⁿ H(z).
 * - Re z < 0: (-1)ⁿ P(z) - H(1 - z), where P(z) = m!·Σ (z + k)⁻ⁿ over all whole k.
 *
 * The terms of P form a bell of width y/√n. A narrow bell is summed as it stands, from both sides.
 * A wide one cancels, but then its Fourier series (-2πi)ⁿ Σ jᵐ e^(2πijz) is narrow.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import {
  complexExpTimes,
  ComplexPrecise,
  complexResult,
} from "@specfun/constants/internal/complex";
import { add, low, multiply } from "@specfun/constants/internal/double-double";
import { expRounded } from "@specfun/constants/internal/exp";
import { logPrecise } from "@specfun/constants/internal/log";
import { newRegister } from "@specfun/constants/internal/register";
import { logGammaPrecise } from "@specfun/constants/internal/stirling";
import { TWO_PI, TWO_PI_LOW } from "@specfun/constants/internal/trig";
import { scaledHurwitz } from "./_scaled_hurwitz.ts";

const out = complexResult;
const a = /* @__PURE__ */ new ComplexPrecise(), log = /* @__PURE__ */ new ComplexPrecise();
const factor = /* @__PURE__ */ new ComplexPrecise();

/** The sum so far is (re + i·im)·e^level, so that it cannot overflow. */
const sum = /* @__PURE__ */ newRegister({ re: NaN, im: NaN, level: NaN, levelLow: NaN });

/** The width 1/√(2π), at which the bell and its Fourier series are equally narrow. */
const WIDE_FROM = 0.4;
/** A term that is smaller than the largest by e^this does not count. */
const DEPTH = 42;
/** From y = this·(m + this) on, P underflows. */
const FOURIER_BELOW = 20;

/** ψ⁽ᵐ⁾(re + i·im) for 1 ≤ m ≤ 1e21, finite parts and im > 0. */
export function polygammaByLogarithms(m: number, re: number, im: number): Complex {
  const signTurns = m % 2 === 0 ? 2 : 0;
  sum.re = sum.im = sum.levelLow = 0;
  sum.level = -Number.MAX_VALUE;
  if (re >= 0) {
    addHurwitz(m, a.set(re, im), signTurns);
  } else {
    if (im < WIDE_FROM * Math.sqrt(m + 1)) {
      addHurwitz(m, a.set(re, im).addReal(-Math.floor(re), 0), signTurns);
      addHurwitz(m, a.set(-re, -im).addReal(Math.floor(re), 0).addReal(1, 0), 0);
      // A symmetric bell has only one part, and rounding errors in the other could overflow.
      if (Number.isInteger(2 * re)) sum[m % 2 === 0 ? "re" : "im"] = 0;
    } else if (im < FOURIER_BELOW * (m + FOURIER_BELOW)) {
      addFourierSeries(m, re, im);
    }
    addHurwitz(m, a.set(-re, -im).addReal(1, 0), 2);
  }
  complexExpTimes(sum.level, sum.levelLow, 0, 0, sum.re, sum.im);
  return { re: out.re, im: out.im };
}

/** Adds i^`turns`·H(z) for Re z ≥ 0, and spoils z. */
function addHurwitz(m: number, z: ComplexPrecise, turns: number): void {
  scaledHurwitz(m + 1, z);
  factor.set(out.re, out.im).log();
  // A quarter turn is taken out exactly, so that a part that is tiny beside the other survives.
  if (Math.abs(z.im) > z.re) {
    turns += (z.im > 0 ? 3 : 1) * (m % 4 + 1);
    if (z.im > 0) z.negate();
    z.timesI();
  }
  log.copy(z.log()).scale(-m, 0).subtract(z).add(factor);
  log.addReal(logGammaPrecise(add(m, 0, 1, 0), low[0]), low[0]);
  addExponential(turns);
}

/** Adds (-1)ⁿ P(z) = 2π·iⁿ Σ (2πj)ᵐ e^(2πijz), outwards from its largest term. */
function addFourierSeries(m: number, re: number, im: number): void {
  const peak = Math.ceil(m / (TWO_PI * im)), offset = re - Math.round(re);
  for (let step = 1; step >= -1; step -= 2) {
    for (let j = step > 0 ? peak : peak - 1; j > 0; j += step) {
      const quarters = Math.round(4 * j * offset);
      log.set(offset, im).scale(j, 0).addReal(-quarters / 4, 0).timesI().scale(TWO_PI, TWO_PI_LOW);
      const logFrequency = logPrecise(multiply(TWO_PI, TWO_PI_LOW, j, 0), low[0]);
      log.addReal(multiply(logFrequency, low[0], m, 0), low[0]);
      log.addReal(logPrecise(TWO_PI, TWO_PI_LOW), low[0]);
      if ((log.re - sum.level) + (log.reLow - sum.levelLow) < -DEPTH) break;
      addExponential(m % 4 + 1 + quarters);
    }
  }
}

/** Adds i^`turns`·e^`log`. */
function addExponential(turns: number): void {
  let rise = add(log.re, log.reLow, -sum.level, -sum.levelLow), riseLow = low[0];
  if (rise > 0 || (sum.re === 0 && sum.im === 0)) {
    const shrink = rise > 0 ? expRounded(-rise, -riseLow) : 0;
    sum.re *= shrink;
    sum.im *= shrink;
    sum.level = log.re;
    sum.levelLow = log.reLow;
    rise = riseLow = 0;
  }
  const sign = turns & 2 ? -1 : 1, isOdd = turns & 1;
  complexExpTimes(rise, riseLow, log.im, log.imLow, isOdd ? 0 : sign, isOdd ? sign : 0);
  sum.re += out.re;
  sum.im += out.im;
}
