/**
 * H(n, r) = Σ (k^-r - (k + n)^-r), by the Euler-Maclaurin formula.
 *
 * Each difference is k^-r times a gap 1 - (1 + n/k)^-r, which keeps its digits for tiny n, as the
 * integral does next to r = 1. For r < 0 the parts cancel by up to 8^-r, so all is in
 * double-double.
 *
 * @module
 */
import { add, divide, low, multiply } from "@specfun/constants/internal/double-double";
import {
  BERNOULLI_WEIGHTS,
  BERNOULLI_WEIGHTS_LOW,
} from "@specfun/constants/internal/euler-maclaurin";
import { expm1Precise, expPrecise } from "@specfun/constants/internal/exp";
import { log1pPrecise, logPrecise } from "@specfun/constants/internal/log";
import { newRegister } from "@specfun/constants/internal/register";

/** The running sum; and for the base k at hand, k^-r and log(1 + n/k). */
const io = /* @__PURE__ */ newRegister({
  sum: NaN,
  sumLow: NaN,
  power: NaN,
  powerLow: NaN,
  log: NaN,
  logLow: NaN,
});

/** Below this the function is linear in n, and low parts would underflow. */
const TINY = 1e-200;
/** Beyond this, 1 + n/k is n/k, and too large for extended products. */
const HUGE = 1e200;
const NEGLIGIBLE = 1e-22;

/** Extended H(n, r) for n ≥ -1/2 and r ≠ 1 from -12 to 64. n may be large only next to r = 1. */
export function byDifferences(n: number, r: number): number {
  const lift = Math.abs(n) < TINY ? 2 ** 420 : 1;
  sumDifferences(n * lift, r);
  low[0] = io.sumLow / lift;
  return io.sum / lift;
}

function sumDifferences(n: number, r: number): void {
  const w = 8 + Math.max(0, Math.floor(r / 2));
  io.sum = io.sumLow = 0;
  for (let k = 1; k <= w; k++) {
    moveTo(k, n, r);
    const weight = k < w ? 1 : 0.5;
    addProduct(gap(r, 0), low[0], weight * io.power, weight * io.powerLow);
    if (io.power < NEGLIGIBLE) return;
  }
  const fall = add(r, 0, -1, 0), fallLow = low[0];
  const integral = divide(multiply(io.power, io.powerLow, w, 0), low[0], fall, fallLow);
  const integralLow = low[0];
  addProduct(gap(fall, fallLow), low[0], integral, integralLow);
  addSeries(w, r);
}

function moveTo(k: number, n: number, r: number): void {
  const log = logPrecise(k, 0), logLow = low[0];
  io.power = expPrecise(multiply(log, logLow, -r, 0), low[0]);
  io.powerLow = low[0];
  io.log = n < HUGE
    ? log1pPrecise(divide(n, 0, k, 0), low[0])
    : add(logPrecise(n, 0), low[0], -log, -logLow);
  io.logLow = low[0];
}

/** 1 - (1 + n/k)^-m. */
function gap(m: number, mLow: number): number {
  const excess = expm1Precise(multiply(io.log, io.logLow, -m, -mLow), low[0]);
  low[0] = -low[0];
  return -excess;
}

function addProduct(a: number, aLow: number, b: number, bLow: number): void {
  io.sum = add(multiply(a, aLow, b, bLow), low[0], io.sum, io.sumLow);
  io.sumLow = low[0];
}

/** The gap of m + 2 is that of m, plus that of 2 times what it leaves. */
function addSeries(w: number, r: number): void {
  const step = gap(2, 0), stepLow = low[0], divergentFrom = 2 * Math.PI * (w - 0.5);
  let width = gap(add(r, 0, 1, 0), low[0]), widthLow = low[0];
  let rising = divide(multiply(io.power, io.powerLow, r, 0), low[0], w, 0), risingLow = low[0];
  for (let j = 0; r + 2 * j < divergentFrom; j++) {
    const term = multiply(rising, risingLow, BERNOULLI_WEIGHTS[j], BERNOULLI_WEIGHTS_LOW[j]);
    if (Math.abs(term) < NEGLIGIBLE) return;
    addProduct(term, low[0], width, widthLow);
    rising = multiply(add(r, 0, 2 * j + 1, 0), low[0], rising, risingLow);
    risingLow = low[0];
    rising = divide(multiply(add(r, 0, 2 * j + 2, 0), low[0], rising, risingLow), low[0], w * w, 0);
    risingLow = low[0];
    width = add(
      multiply(add(1, 0, -width, -widthLow), low[0], step, stepLow),
      low[0],
      width,
      widthLow,
    );
    widthLow = low[0];
  }
}
