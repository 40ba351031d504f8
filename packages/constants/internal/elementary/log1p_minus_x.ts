/**
 * log(1 + x) - x, without the cancellation next to 0.
 *
 * @module
 */
import { ODD_RECIPROCALS } from "../../_data/elementary_precise.ts";
import { orderedSumError } from "../double_double.ts";
import { addTo, divideBy, multiplyBy, sumSeries } from "./_arithmetic.ts";
import { load, registers, unload } from "./_registers.ts";
import { logOfOnePlus } from "./log_extended.ts";
import { preciseLogOfOnePlus } from "./log_precise.ts";

const io = registers;

/** From here on, subtracting x from the logarithm cancels four bits at most. */
const SERIES_BELOW = 0.125;

/**
 * Extended log(1 + x) - x of a double-double x ≥ -1, with a relative error below 2^-65 until the
 * result underflows. It is -∞ at -1 and at ∞.
 */
export function log1pMinusXExtended(x: number, xLow: number): number {
  load(x, xLow);
  extendedDifference();
  return unload();
}

/** {@linkcode log1pMinusXExtended} with a relative error below 2^-100. */
export function log1pMinusXPrecise(x: number, xLow: number): number {
  load(x, xLow);
  preciseDifference();
  return unload();
}

function extendedDifference(): void {
  const { x, xLow } = io;
  if (Math.abs(x) < SERIES_BELOW) return fromSeries(2, 10);
  logOfOnePlus();
  if (Math.abs(io.x) === Infinity) load(-Infinity, 0);
  else addTo(-x, -xLow);
}

function preciseDifference(): void {
  const { x, xLow } = io;
  if (Math.abs(x) < SERIES_BELOW) return fromSeries(7, 14);
  preciseLogOfOnePlus();
  if (Math.abs(io.x) === Infinity) load(-Infinity, 0);
  else addTo(-x, -xLow);
}

/** With s = x/(2 + x), log(1 + x) = 2 atanh s and 2s - x = -xs, which leaves s(2s²/3 + … - x). */
function fromSeries(plainFrom: number, end: number): void {
  const { x, xLow } = io, sum = 2 + x;
  divideBy(sum, orderedSumError(2, x, sum) + xLow);
  const s = io.x, sLow = io.xLow;
  multiplyBy(s, sLow);
  const square = io.x, squareLow = io.xLow;
  sumSeries(ODD_RECIPROCALS, 1, plainFrom, end);
  multiplyBy(2 * square, 2 * squareLow);
  addTo(-x, -xLow);
  multiplyBy(s, sLow);
}
