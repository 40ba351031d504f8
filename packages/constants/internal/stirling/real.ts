/**
 * log Γ of a positive double-double.
 *
 * - x < 10: a polynomial for 1/Γ(1 + t) with |t| ≤ 1/2, and the recurrence Γ(x + 1) = xΓ(x).
 * - x ≥ 10: Stirling's series.
 *
 * @module
 */
import {
  RECIPROCAL_GAMMA_SERIES,
  STIRLING_FROM,
  STIRLING_OFFSET,
  STIRLING_OFFSET_LOW,
  stirlingTail,
} from "../../_data/stirling.ts";
import { productError, sumError } from "../double_double.ts";
import { addTo, divideBy, multiplyBy, sumSeries } from "../elementary/_arithmetic.ts";
import { load, registers, settle, unload } from "../elementary/_registers.ts";
import { logOfOnePlus, logOfSum } from "../elementary/log_extended.ts";

const io = registers, series = RECIPROCAL_GAMMA_SERIES, stirlingFrom = STIRLING_FROM;
const offset = STIRLING_OFFSET, offsetLow = STIRLING_OFFSET_LOW;

/** Beyond this an exact product would overflow, and log Γ(x) is x(log x - 1). */
const HUGE = 1e290;

/**
 * Extended log Γ(`x` + `xLow`) for x ≥ 0. The error is below 2^-62 of the result, next to 1 and 2
 * too, and below 2^-58 + 2^-66·|result|. At 0 and on overflow it is Infinity, with a low part of 0.
 */
export function logGammaExtended(x: number, xLow: number): number {
  load(x, xLow);
  logOfGamma();
  return unload();
}

/** Extended log Γ(1 + x) of a double-double x ≥ -1, within 2^-62 of a result above 2^-969. */
export function logGamma1pExtended(x: number, xLow: number): number {
  load(x, xLow);
  logOfGammaOfOnePlus();
  return unload();
}

/** Kernel of {@linkcode logGammaExtended}. */
export function logOfGamma(): void {
  if (io.x < stirlingFrom) logBelowStirling();
  else logByStirling();
}

function logOfGammaOfOnePlus(): void {
  if (Math.abs(io.x) <= 0.5) return logNearOne();
  if (io.x < Infinity) addTo(1, 0);
  logOfGamma();
}

/** (x - ½)(log x - 1) + (log √(2π) - ½) + the correction, where both differences are exact. */
function logByStirling(): void {
  const { x, xLow } = io;
  logOfSum();
  if (x > HUGE) return multiplyHuge(x, xLow);
  const a = x - 0.5, aLow = ((x - a) - 0.5) + xLow, b = io.x - 1, r = 1 / x, r2 = r * r;
  const product = a * b, first = 1 / (12 * x), small = offset + first, sum = product + small;
  const errors = (small - (sum - product)) + (first - (small - offset)) + offsetLow;
  const tail = r2 * (r * stirlingTail(r2) - xLow * (1 / 12));
  settle(sum, (productError(a, b, product) + (a * io.xLow + aLow * b)) + (errors + tail));
}

/** Turns log x in the register into x(log x - 1). */
export function multiplyHuge(x: number, xLow: number): void {
  io.x -= 1;
  multiplyBy(x * 2 ** -64, xLow * 2 ** -64);
  const result = io.x * 2 ** 64;
  if (result < Infinity) load(result, io.xLow * 2 ** 64);
  else load(Infinity, 0);
}

function logBelowStirling(): void {
  const { x, xLow } = io;
  if (x >= 2.5) {
    gammaByRecurrence();
    logOfSum();
  } else if (x >= 1.5) {
    settle(x - 2, xLow);
    logNearTwo();
  } else if (x >= 0.5) {
    settle(x - 1, xLow);
    logNearOne();
  } else {
    logNearZero();
  }
}

/** t ← log Γ(t) = -log(t/Γ(1 + t)). */
function logNearZero(): void {
  const { x: t, xLow: tLow } = io;
  reciprocalExcess();
  addTo(1, 0);
  multiplyBy(t, tLow);
  logOfSum();
  load(-io.x, -io.xLow);
}

/** t ← log Γ(1 + t). */
function logNearOne(): void {
  reciprocalExcess();
  logOfOnePlus();
  load(0 - io.x, -io.xLow);
}

/** t ← log Γ(2 + t), where Γ(2 + t) - 1 = (t - e)/(1 + e) for e = 1/Γ(1 + t) - 1. */
function logNearTwo(): void {
  const { x: t, xLow: tLow } = io;
  reciprocalExcess();
  const { x: e, xLow: eLow } = io, sum = 1 + e;
  load(t, tLow);
  addTo(-e, -eLow);
  divideBy(sum, (e - (sum - 1)) + eLow);
  logOfOnePlus();
}

/** t ← 1/Γ(1 + t) - 1. */
function reciprocalExcess(): void {
  const { x, xLow } = io;
  sumSeries(series, 0, 8, 17);
  multiplyBy(x, xLow);
}

/** x ← Γ(x) = (x - 1)(x - 2)…(1 + t)·Γ(1 + t). */
function gammaByRecurrence(): void {
  const { x, xLow } = io, n = Math.floor(x + 0.5);
  settle(x - n, xLow);
  reciprocalExcess();
  const sum = 1 + io.x, sumLow = sumError(1, io.x, sum) + io.xLow;
  load(1, 0);
  if (n === 0) divideBy(x, xLow);
  for (let k = 1; k < n; k++) multiplyBy(x - k, xLow);
  divideBy(sum, sumLow);
}
