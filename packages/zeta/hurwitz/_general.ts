/**
 * ζ(s, a) for any finite s and a, in double-double.
 *
 * - Re a ≥ 0: the Euler-Maclaurin formula; but Hurwitz's formula for Re s ≤ -15 and a small real a,
 *   and the integral alone for a huge a.
 * - -24 ≤ Re a < 0: terms one by one, until Re a ≥ 0.
 * - Further left, or where those terms would cancel: the terms with negative bases are the
 *   difference of two sums with positive ones.
 *
 * @module
 */
import { rejectRange } from "@specfun/constants/internal/arguments";
import {
  complexExpTimes,
  ComplexPrecise,
  complexResult,
} from "@specfun/constants/internal/complex";
import { HurwitzSum } from "@specfun/constants/internal/euler-maclaurin";
import { PI, PI_LOW } from "@specfun/constants/internal/trig";
import { addHurwitzFormula, addLipschitzFormula } from "./_fourier.ts";
import { addPower } from "./_power.ts";
import { Total } from "./_total.ts";

const s = /* @__PURE__ */ new ComplexPrecise(), a = /* @__PURE__ */ new ComplexPrecise();
/** The second argument of the part at hand. */
const b = /* @__PURE__ */ new ComplexPrecise();
const log = /* @__PURE__ */ new ComplexPrecise(), scratch = /* @__PURE__ */ new ComplexPrecise();
const power = /* @__PURE__ */ new ComplexPrecise();
const first = /* @__PURE__ */ new Total(), second = /* @__PURE__ */ new Total();
const sum = /* @__PURE__ */ new HurwitzSum();

/** The tolerance of each part in the first try, and the least in a second one. */
const TOLERANCE = 1e-18, FINEST_TOLERANCE = 1e-30;
/** The error at which a second try is made, and the one at which it aims. */
const RETRY_FROM = 2e-15, RETRY_AIM = 1e-17;
/** Above this |Im s| a second try would take too long. */
const RETRY_HEIGHT = 2000;
/** Beyond the promised range, a larger relative error is refused. */
const LARGEST_ERROR = 1e-7;
/** Beyond this order, double-double exponents lose the digits of the result. */
const LARGEST_ORDER = 1e16;
const ONE_BY_ONE_FROM = -24, FOURIER_UP_TO = -15;
/** From this size of a on, the integral and half a term are the whole sum. */
const HUGE = 1e40;
/** The power of a base below this size can overflow within the promised range. */
const TINY = 1e-30;
/** From this Im a on, the sum over all whole k vanishes beside either of its halves. */
const FAR_FROM_AXIS = 1e7;

/**
 * Leaves ζ(σ + it, x + iy) in `complexResult`, for y ≥ +0 and away from the poles. Unless the point
 * `isInRange`, it throws where fewer than seven digits are left.
 */
export function generalHurwitz(
  sigma: number,
  t: number,
  x: number,
  y: number,
  isInRange: boolean,
): void {
  if (Math.abs(sigma) > LARGEST_ORDER) refuse();
  s.set(sigma, t);
  a.set(x, y);
  let best = addAll(first, TOLERANCE);
  if (!(errorOf(best) < RETRY_FROM) && Math.abs(t) < RETRY_HEIGHT) {
    // Where the sum diverges, no finer than needed: the more terms there are, the more cancels.
    const needed = sigma > 1 ? 0 : TOLERANCE * RETRY_AIM / errorOf(first) || 0;
    const tolerance = Math.max(needed, FINEST_TOLERANCE);
    if (errorOf(addAll(second, tolerance)) < errorOf(first)) best = second;
  }
  if (!isInRange && !(errorOf(best) < LARGEST_ERROR)) refuse();
  if (best.value.size() === 0) complexResult.re = complexResult.im = 0;
  else complexExpTimes(best.level, 0, 0, 0, best.value.re, best.value.im);
}

function refuse(): never {
  return rejectRange(
    "hurwitzZeta",
    "six digits are out of reach here; the range is real s ≥ -30, or complex parts to ±8",
  );
}

function errorOf({ value, error }: Total): number {
  return error === 0 ? 0 : error / value.size();
}

function addAll(total: Total, tolerance: number): Total {
  total.clear();
  if (a.re < ONE_BY_ONE_FROM || swellsOnTheWay()) {
    addReflected(total, tolerance);
    return total;
  }
  for (b.copy(a); b.re < 0; b.addReal(1, 0)) {
    if (b.size() < TINY) addPower(total, b, power.copy(s).negate(), scratch.set(1, 0));
    else total.addExp(log.copy(b).log().multiply(s).negate());
  }
  addRight(total, tolerance);
  return total;
}

/** Whether the terms grow far beyond the sum, as their bases turn towards the positive axis. */
function swellsOnTheWay(): boolean {
  return s.re < 0 && s.im < -1 && a.re < 1 && a.im > 1 && a.im < FAR_FROM_AXIS;
}

/**
 * With f the fractional part of a, ζ(s, a) = ζ(s, f) + e^(-iπs)·(ζ(s, 1 - f) - ζ(s, 1 - a)). The
 * first two parts are the sum over all whole k, and cancel the more the larger Im a is.
 */
function addReflected(total: Total, tolerance: number): void {
  const fraction = a.re - Math.floor(a.re);
  const cancels = swellsOnTheWay() || (s.re > 1 && a.im > Math.max(1, 0.5 * Math.sqrt(s.re)));
  b.set(fraction, a.im);
  if (!cancels) addRight(total, tolerance);
  else if (a.im < FAR_FROM_AXIS) {
    addLipschitzFormula(total, s, b.set(a.re - Math.round(a.re), a.im));
  }
  total.logFactor.copy(s).timesI().scale(-PI, -PI_LOW);
  b.set(-fraction, -a.im).addReal(1, 0);
  if (!cancels) addRight(total, tolerance);
  total.logFactor.add(scratch.setParts(0, 0, PI, PI_LOW));
  b.copy(a).negate().addReal(1, 0);
  addRight(total, tolerance);
}

/** Adds ζ(s, b) for Re b ≥ 0. */
function addRight(total: Total, tolerance: number): void {
  if (total.error === Infinity) return;
  // Away from the poles, a base of 0 means a term of 0.
  if (b.size() === 0) b.set(1, 0);
  if (b.size() < TINY && s.re > 1) {
    addPower(total, b, power.copy(s).negate(), scratch.set(1, 0));
    b.addReal(1, 0);
  }
  if (b.size() > HUGE) {
    addPower(total, b, power.copy(s).negate().addReal(1, 0), scratch.copy(power).negate());
    addPower(total, b, power.copy(s).negate(), scratch.set(2, 0));
  } else if (b.im === 0 && s.re <= FOURIER_UP_TO && b.re < 8 - s.re / 4) {
    addHurwitzFormula(total, s, b, tolerance);
  } else {
    sum.evaluate(s, b, tolerance, log.set(-logOfLargestTerm(), 0));
    const isScaled = sum.size > 1e-200 && sum.size < 1e280;
    total.addProduct(log.negate(), sum.value, isScaled ? sum.error : Infinity);
  }
}

/** Roughly: the larger of the first term and the first one that is left to the formula. */
function logOfLargestTerm(): number {
  const size = Math.hypot(b.re, b.im), last = Math.max(size, 7 + s.size() / 4 + s.re / 4);
  return Math.max(
    s.im * Math.atan2(b.im, b.re) - s.re * Math.log(size),
    s.im * Math.asin(b.im / last) - s.re * Math.log(last),
  );
}
