/**
 * One step towards the x at which a tail has a given probability.
 *
 * In t = log x, or log(x/(1 - x)) for the beta function, the density is log-concave, and so are both
 * tails. Newton's method on the logarithm of a tail therefore converges from anywhere. Close to the
 * root, the reverted Taylor series of the tail takes over and ends the search in one step.
 *
 * @module
 */
import { low } from "@specfun/constants/internal/double-double";
import { log1pExtended, logExtended } from "@specfun/constants/internal/log";
import { addTerm, exponent } from "./_exponent.ts";
import { call, tail } from "./_tail.ts";

/** The first five derivatives in t of -log(density), and the step in t that they lead to. */
export const step = { k0: NaN, k1: NaN, k2: NaN, k3: NaN, k4: NaN, size: NaN, isLast: false };

/** A backstop, several times what any search has been seen to take. */
export const MOST_STEPS = 60;

const io = call, last = tail, sum = exponent, next = step;

/** The reverted series is of no use unless it shrinks at least by this ratio. */
const SERIES_BELOW = 0.25;
const STEP_TOLERANCE = 1e-16;

/** Turns the exponent into log(tail/target). `upper` says which tail `call.probability` is. */
export function compareWithTarget(upper: boolean): void {
  if (last.factor !== 1) addLogFactor();
  if (upper === last.isUpper) subtractLogProbability();
  else subtractLogComplement();
}

function addLogFactor(): void {
  addTerm(logExtended(last.factor), low[0]);
}

function subtractLogProbability(): void {
  addTerm(-logExtended(io.probability), -low[0]);
}

function subtractLogComplement(): void {
  addTerm(-log1pExtended(-io.probability, 0), -low[0]);
}

/** Finds the step, from the exponent log(tail/target) and the derivatives. */
export function findStep(): void {
  const slope = last.isUpper ? -last.slope : last.slope;
  const w = Math.expm1(-sum.high) / slope, { k0, k1, k2, k3, k4 } = next;
  const p = k0 * w, q = k1 * w * w, ratio = Math.max(Math.abs(p), Math.abs(w), Math.sqrt(q));
  if (!(ratio < SERIES_BELOW && Math.abs(sum.high) < 1)) return distantStep();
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
  const slope = last.isUpper ? -last.slope : last.slope, newton = -sum.high / slope;
  const bend = Math.max((-next.k0 - slope) * newton, -0.5);
  const bends = bend > 0 ? bend < Infinity : bend < 0 && Math.abs(newton) < 1;
  next.size = bends ? newton * (Math.log1p(bend) / bend) : newton;
  next.isLast = false;
}
