/**
 * Two Fourier series in a, for where the terms of the Euler-Maclaurin formula cancel.
 *
 * @module
 */
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import { add, low, multiply } from "@specfun/constants/internal/double-double";
import { expm1Precise } from "@specfun/constants/internal/exp";
import { logPrecise } from "@specfun/constants/internal/log";
import { complexLogGammaPrecise } from "@specfun/constants/internal/stirling";
import {
  circle,
  HALF_PI,
  HALF_PI_LOW,
  LOG_TWO_PI,
  LOG_TWO_PI_LOW,
  PI,
  PI_LOW,
  sinCosPiPrecise,
  TWO_PI,
  TWO_PI_LOW,
} from "@specfun/constants/internal/trig";
import type { Total } from "./_total.ts";

const mirror = /* @__PURE__ */ new ComplexPrecise(), log = /* @__PURE__ */ new ComplexPrecise();
const sum = /* @__PURE__ */ new ComplexPrecise(), term = /* @__PURE__ */ new ComplexPrecise();
const wave = /* @__PURE__ */ new ComplexPrecise();

/** Terms count until they have fallen by e to this power. */
const DEPTH = 72;

/**
 * Adds ζ(s, a) for a real a > 0 and Re s ≤ -15. For a ≤ 1, Hurwitz's formula makes that
 * 2Γ(z)/(2π)^z·Σ cos(πz/2 - 2πka)/k^z with z = 1 - s. A larger a lacks the first powers.
 */
export function addHurwitzFormula(
  total: Total,
  s: ComplexPrecise,
  a: ComplexPrecise,
  tolerance: number,
): void {
  mirror.copy(s).negate().addReal(1, 0);
  const height = Math.abs(mirror.im), side = Math.sign(mirror.im);
  // Twice the hyperbolic sine and cosine of π·Im z/2, over the larger exponential.
  const odd = side * expm1Precise(multiply(PI, PI_LOW, -height, 0), low[0]), oddLow = side * low[0];
  const even = add(side * odd, side * oddLow, 2, 0), evenLow = low[0];
  const fraction = add(a.re, a.reLow, -Math.round(a.re), 0), fractionLow = low[0];
  const count = Math.ceil(tolerance ** (-1 / mirror.re)) + 1;
  let size = 0;
  sum.set(0, 0);
  for (let k = 1; k <= count; k++) {
    const phase = multiply(fraction, fractionLow, -2 * k, 0);
    sinCosPiPrecise(add(phase, low[0], mirror.re / 2, mirror.reLow / 2), low[0]);
    const re = multiply(circle.cos, circle.cosLow, even, evenLow), reLow = low[0];
    wave.setParts(re, reLow, multiply(circle.sin, circle.sinLow, odd, oddLow), low[0]);
    sum.add(term.copy(mirror).scale(-logPrecise(k, 0), -low[0]).exp().multiply(wave));
    size += term.size();
  }
  complexLogGammaPrecise(log.copy(mirror)).subtract(mirror.scale(LOG_TWO_PI, LOG_TWO_PI_LOW));
  total.addProduct(
    log.addReal(multiply(HALF_PI, HALF_PI_LOW, height, 0), low[0]),
    sum,
    size * tolerance,
  );
  subtractPowers(total, s, a);
}

/** Subtracts (a - 1)^-s + (a - 2)^-s + …, while the bases are positive and their powers count. */
function subtractPowers(total: Total, s: ComplexPrecise, a: ComplexPrecise): void {
  const least = (a.re - 1) * Math.exp(DEPTH / s.re);
  wave.set(-1, 0);
  for (term.copy(a).addReal(-1, 0); term.re > 0 && term.re >= least; term.addReal(-1, 0)) {
    total.addProduct(log.copy(s).scale(-logPrecise(term.re, term.reLow), -low[0]), wave, 0);
  }
}

/**
 * Adds Σ (k + a)^-s over all whole k, for Im a > 0 and either Re s > 1, or Re s < 0 and Im s < -1.
 * By Lipschitz's formula that is (-2πi)^s/Γ(s)·Σ k^(s - 1)·e^(2πika) over k ≥ 1.
 */
export function addLipschitzFormula(total: Total, s: ComplexPrecise, a: ComplexPrecise): void {
  if (s.re > 0) setRightFactor(s);
  else setLeftFactor(s);
  wave.copy(a).timesI().scale(TWO_PI, TWO_PI_LOW);
  mirror.copy(s).addReal(-1, 0);
  for (let k = 1, peak = -Infinity;; k++) {
    term.copy(mirror).scale(logPrecise(k, 0), low[0]).add(log.add(wave));
    if (term.re < peak - DEPTH) return;
    peak = Math.max(peak, term.re);
    total.addExp(term);
  }
}

/** Sets `log` to the logarithm of (-2πi)^s/Γ(s). */
function setRightFactor(s: ComplexPrecise): void {
  log.setParts(LOG_TWO_PI, LOG_TWO_PI_LOW, -HALF_PI, -HALF_PI_LOW).multiply(s);
  log.subtract(complexLogGammaPrecise(term.copy(s)));
}

/** The same by reflection, as (2πi)^(s - 1)·Γ(1 - s)·(1 - e^(-2πis)). */
function setLeftFactor(s: ComplexPrecise): void {
  mirror.copy(s).negate().addReal(1, 0);
  log.setParts(LOG_TWO_PI, LOG_TWO_PI_LOW, HALF_PI, HALF_PI_LOW).multiply(mirror).negate();
  log.add(complexLogGammaPrecise(mirror));
  log.add(term.copy(s).timesI().scale(-TWO_PI, -TWO_PI_LOW).exp().negate().addReal(1, 0).log());
}
