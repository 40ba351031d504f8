/**
 * The x at which I(a, b, x) is `call.probability`.
 *
 * The search starts from a skewed normal approximation of log(x/(1 - x)), and never leaves the
 * doubles strictly between 0 and 1 until it ends.
 *
 * @module
 */
import { realInvErfc } from "../../erf/inv_erfc.ts";
import { term } from "../_exponent.ts";
import { subtractLogOfOnePlus } from "../_quotient.ts";
import { compareWithTarget, findStep, MOST_STEPS, step, takeLogRatio } from "../_step.ts";
import { call, tail } from "../_tail.ts";
import { betaTail, halveIfSumOverflows } from "./_beta_tail.ts";
import { nearEndWithoutShare } from "./_near_end.ts";
import { findLambda, orient, point } from "./_point.ts";

const io = call, next = step, last = tail, at = point;

const BELOW_ONE = 0.9999999999999999;
/** With both parameters below this, I is too flat for its logarithm to place the root. */
const FLAT_BELOW = 0.0009765625;
/** Parameters below these are scaled up, to keep clear of the subnormals. */
const BOTH_TINY = 1e-120, ONE_TINY = 1e-270;
/** The start goes at most this far from the mean in t. Further out, the approximation fails. */
const START_REACH = 1.5;
/** With both parameters above this, the start is exact to the last bit. */
const START_EXACT_FROM = 1e15;

/** Sets the result to the inverse of I, for any arguments. */
export function inverseBeta(): void {
  halveIfSumOverflows();
  const { a, b, probability: p } = io;
  if (!(a > 0 && b > 0 && a + b < Infinity && p > 0 && p < 1)) return atEdge();
  // Bounds on the tails beyond the doubles next to 0 and 1, and on the root's distance from 1.
  if (a < 1e-3 && 1 - p > 2 * (a / b + 760 * a)) io.x = 0;
  else if ((b < 1e-3 && p > 2 * (b / a + 50 * b)) || a > 1e17 * (b + 1000)) io.x = 1;
  else {
    start();
    if (Math.min(a, b) < START_EXACT_FROM) search();
  }
  io.result = io.x;
}

function atEdge(): void {
  const { a, b, probability: p } = io;
  const allAtZero = a === 0 || b === Infinity, allAtOne = b === 0 || a === Infinity;
  if (!(a >= 0 && b >= 0 && p >= 0 && p <= 1)) io.result = NaN;
  else if (p === 0 || p === 1) io.result = Math.abs(p);
  else io.result = allAtZero && allAtOne ? NaN : Number(allAtOne);
}

function start(): void {
  const a = Math.max(io.a, 1), b = Math.max(io.b, 1), deviation = Math.sqrt(1 / a + 1 / b);
  const normal = -Math.SQRT2 * realInvErfc(2 * io.probability), reach = START_REACH / deviation;
  const z = Math.max(-reach, Math.min(normal, reach));
  const shift = z * deviation + (z * z + 2) * (1 / 6) * (1 / b - 1 / a);
  const scaled = a / b * Math.exp(shift);
  io.x = scaled / (1 + scaled);
}

function scaleTinyParameters(): void {
  while (io.a < BOTH_TINY && io.b < BOTH_TINY) {
    io.a *= 2 ** 200;
    io.b *= 2 ** 200;
  }
  // The lower tail is then proportional to b.
  if (io.b < ONE_TINY) {
    io.b *= 2 ** 200;
    io.probability *= 2 ** 200;
  }
}

function search(): void {
  scaleTinyParameters();
  const isFlat = io.a < FLAT_BELOW && io.b < FLAT_BELOW;
  for (let i = 0; i < MOST_STEPS; i++) {
    const x = io.x = Math.max(Number.MIN_VALUE, Math.min(io.x, BELOW_ONE));
    if (isFlat) compareFlat();
    else {
      betaTail();
      compareWithTarget(false);
    }
    setDerivatives();
    findStep();
    move();
    const hasSettled = Math.abs(io.x - x) <= Number.EPSILON * x;
    if (next.isLast || hasSettled || (io.x === 0 && x === Number.MIN_VALUE)) return;
  }
}

function setDerivatives(): void {
  const { a, b, x } = io, y = 1 - x, k1 = (a + b) * x * y;
  // This cancels for large parameters, and their methods have found λ exactly.
  next.k0 = a < 1 || b < 1 ? b * x - a * y : last.isUpper ? at.lambda : -at.lambda;
  next.k1 = k1;
  next.k2 = k1 * (y - x);
  next.k3 = k1 * (1 - 6 * x * y);
  next.k4 = k1 * (y - x) * (1 - 12 * x * y);
}

/** Multiplies x/(1 - x) by the exponential of the step. */
function move(): void {
  const x = io.x, y = 1 - x, size = next.size;
  if (Math.abs(size) < 0.5) {
    const growth = x * Math.expm1(size);
    io.x = x + growth * y / (1 + growth);
  } else {
    const scaled = x * Math.exp(Math.min(size, 700));
    io.x = scaled / (y + scaled);
  }
}

/**
 * Compares the tail with its target, with the share b/(a + b) divided out of both. The
 * target's excess over its share is exact: ∓(b - (a + b)p)/b, a λ with a and b exchanged.
 */
function compareFlat(): void {
  const { a, b, x } = io;
  io.a = b;
  io.b = a;
  io.x = io.probability;
  findLambda();
  io.a = a;
  io.b = b;
  io.x = x;
  orient(x > 0.5);
  nearEndWithoutShare();
  const sign = last.isUpper ? 1 : -1;
  subtractLogOfOnePlus(term(at.b, sign * at.lambda, sign * at.lambdaLow));
  takeLogRatio();
}
