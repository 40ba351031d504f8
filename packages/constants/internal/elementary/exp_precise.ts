/**
 * Exponentials to about 100 bits.
 *
 * @module
 */
import {
  EXP_PRECISE_NODES,
  EXP_STEP_LAST,
  EXP_STEP_MIDDLE,
  EXPM1_SERIES,
} from "../../_data/elementary_precise.ts";
import { EXP_STEP_HEAD } from "../../_data/exp_extended.ts";
import { powerOfTwo } from "../bits.ts";
import { sumError } from "../double_double.ts";
import { addTo, multiplyBy, sumSeries } from "./_arithmetic.ts";
import { load, registers, unload } from "./_registers.ts";
import { applyExponent, EXP_LIMIT, expExponent } from "./exp_extended.ts";

const io = registers, exponent = expExponent, nodes = EXP_PRECISE_NODES;

/** Beyond this, subtracting 1 from e^x cancels less than one bit. */
const EXPM1_DIRECT_FROM = 1;

/**
 * exp x of a double-double, with a relative error below 2^-103 for results above 2^-969, where the
 * low part starts to underflow. On overflow the low part is 0.
 */
export function expPrecise(x: number, xLow: number): number {
  load(x, xLow);
  preciseExp();
  return unload();
}

/** exp x - 1 of a double-double, with a relative error below 2^-99. */
export function expm1Precise(x: number, xLow: number): number {
  load(x, xLow);
  preciseExpMinusOne();
  return unload();
}

/**
 * x ← m, between 0.99 and 2, such that exp x = m·2^`expExponent[0]`. The relative error is below
 * 2^-103 for |x| ≤ 750 and 2^-97 for |x| ≤ 65536; a larger x counts as ±65536.
 */
export function preciseScaledExp(): void {
  if (Math.abs(io.x) > EXP_LIMIT) load(Math.sign(io.x) * EXP_LIMIT, 0);
  const n = expm1OfRemainder(), node = 2 * (n & 63);
  multiplyBy(nodes[node], nodes[node + 1]);
  addTo(nodes[node], nodes[node + 1]);
  exponent[0] = n >> 6;
}

function preciseExp(): void {
  preciseScaledExp();
  applyExponent();
}

function preciseExpMinusOne(): void {
  if (!(Math.abs(io.x) < EXPM1_DIRECT_FROM)) {
    preciseExp();
    if (io.x < Infinity) addTo(-1, 0);
  } else if (io.x !== 0) {
    const n = expm1OfRemainder(), node = 2 * (n & 63), power = powerOfTwo(n >> 6);
    const t = nodes[node] * power, tLow = nodes[node + 1] * power, difference = t - 1;
    multiplyBy(t, tLow);
    addTo(difference, sumError(t, -1, difference) + tLow);
  }
}

/** Returns n and leaves e^r - 1, where x = n·log(2)/64 + r. */
function expm1OfRemainder(): number {
  const { x, xLow } = io, n = Math.floor(x * (64 * Math.LOG2E) + 0.5) | 0;
  // The step's first two parts have 30 bits each, so their products with n are exact.
  const first = x - n * EXP_STEP_HEAD, middle = -n * EXP_STEP_MIDDLE, second = first + middle;
  load(second, sumError(first, middle, second) - n * EXP_STEP_LAST);
  addTo(xLow, 0);
  const r = io.x, rLow = io.xLow;
  sumSeries(EXPM1_SERIES, 0, 6, 11);
  multiplyBy(r, rLow);
  return n;
}
