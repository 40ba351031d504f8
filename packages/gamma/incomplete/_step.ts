/**
 * One step towards the x at which a tail has a given probability.
 *
 * In t = log x, or log(x/(1 - x)) for the beta function, the density is log-concave, and so are
 * both tails. Newton's method on the logarithm of a tail thus converges from anywhere. Close to the
 * root, the reverted Taylor series of the tail takes over and ends the search in one step.
 *
 * @module
 */
import { addLog, exponent, settleExponent, term } from "./_exponent.ts";
import { call, LEAST_WEIGHT, tail } from "./_tail.ts";

/** What a step is found from, and the step. */
export const step = /* @__PURE__ */ new class {
  /** target/tail - 1. If it is 1/2 or more in size, the exponent holds log(tail/target). */
  shortfall = NaN;
  /** The first five derivatives in t of -log(density). */
  k0 = NaN;
  k1 = NaN;
  k2 = NaN;
  k3 = NaN;
  k4 = NaN;
  /** The change in t. */
  size = NaN;
  isLast = false;
}();

/** A backstop, far above the 5 steps that the longest searches take. */
export const MOST_STEPS = 40;

const io = call, last = tail, sum = exponent, next = step;

/** The reverted series is of no use unless it shrinks at least by this ratio. */
const SERIES_BELOW = 0.25;
const STEP_TOLERANCE = 1e-16;

/** Finds the tail's shortfall. `upper` says which tail `call.probability` is. */
export function compareWithTarget(upper: boolean): void {
  const value = last.weight * last.factor;
  const target = upper === last.isUpper ? io.probability : 1 - io.probability;
  next.shortfall = (target - value) / value;
  // Plain doubles do next to the root, unless they underflow or the tail is flat.
  const isPlain = last.factor !== 1 && value > LEAST_WEIGHT && Math.abs(next.shortfall) < 0.5;
  if (!isPlain) compareLogarithms(upper);
}

function compareLogarithms(upper: boolean): void {
  const p = io.probability, complement = 1 - p;
  addLog(term(1, last.factor, 0));
  if (upper === last.isUpper) addLog(term(-1, p, 0));
  else addLog(term(-1, complement, (1 - complement) - p));
  takeLogRatio();
}

/** Finds the shortfall from an exponent that is log(tail/target). */
export function takeLogRatio(): void {
  settleExponent();
  next.shortfall = Math.expm1(-sum.high);
}

/** Finds the step, from the shortfall and the derivatives. */
export function findStep(): void {
  const slope = last.isUpper ? -last.slope : last.slope;
  const { shortfall, k0, k1, k2, k3, k4 } = next, w = shortfall / slope;
  const p = k0 * w, q = k1 * w * w, ratio = Math.max(Math.abs(p), Math.abs(w), Math.sqrt(q));
  if (!(ratio < SERIES_BELOW && Math.abs(shortfall) < 0.5)) return distantStep();
  const w3 = w * w * w, r = k2 * w3, s = k3 * w * w3, t = k4 * w * w * w3, p2 = p * p;
  const third = q + 2 * p2, fourth = r + p * (7 * q + 6 * p2);
  const fifth = s + 7 * q * q + 11 * p * r + p2 * (46 * q + 24 * p2);
  const sixth = t + 25 * q * r +
    p * (16 * s + 127 * q * q + 101 * p * r + p2 * (326 * q + 120 * p2));
  next.size = w +
    w * (p / 2 + third * (1 / 6) + fourth * (1 / 24) + fifth * (1 / 120) + sixth * (1 / 720));
  const cube = ratio * ratio * ratio;
  next.isLast = Math.abs(w) * cube * cube < STEP_TOLERANCE;
}

/**
 * Newton's step, bent as if the slope changed exponentially. A tail such as exp(-eᵗ) would
 * otherwise be overshot by hundreds, and won back by only 1 a step. A step is lengthened only a
 * little, and only if it is short, so that this can never overshoot in turn.
 */
function distantStep(): void {
  const slope = last.isUpper ? -last.slope : last.slope;
  const logRatio = Math.abs(next.shortfall) < 0.5 ? -Math.log1p(next.shortfall) : sum.high;
  const newton = -logRatio / slope;
  const bend = Math.max((-next.k0 - slope) * newton, -0.5);
  const bends = bend > 0 ? bend < Infinity : bend < 0 && Math.abs(newton) < 1;
  next.size = bends ? newton * (Math.log1p(bend) / bend) : newton;
  next.isLast = false;
}
