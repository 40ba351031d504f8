/**
 * log(1 + x) - x, without the cancellation next to 0.
 *
 * @module
 */
import { ODD_RECIPROCALS } from "../../_data/elementary_precise.ts";
import { orderedSumError } from "../double_double.ts";
import { outOfLine } from "../register.ts";
import { addRegisters, divideRegisters, multiplyRegisters, sumSeries } from "./_arithmetic.ts";
import { load, loadSecond, registers, unload } from "./_registers.ts";
import { logOfOnePlus } from "./log_extended.ts";

const io = registers, kernel = /* @__PURE__ */ outOfLine(difference);

/** From here on, subtracting x from the logarithm cancels four bits at most. */
const SERIES_BELOW = 0.125;

/**
 * Extended log(1 + x) - x of a double-double x ≥ -1, with a relative error below 2^-65 until the
 * result underflows. It is -∞ at -1 and at ∞.
 */
export function log1pMinusXExtended(x: number, xLow: number): number {
  load(x, xLow);
  kernel();
  return unload();
}

function difference(): void {
  if (Math.abs(io.x) < SERIES_BELOW) fromSeries();
  else fromLogarithm();
}

function fromLogarithm(): void {
  const { x, xLow } = io;
  logOfOnePlus();
  if (Math.abs(io.x) === Infinity) return load(-Infinity, 0);
  loadSecond(-x, -xLow);
  addRegisters();
}

/** With s = x/(2 + x), log(1 + x) = 2 atanh s and 2s - x = -xs, which leaves s(2s²/3 + … - x). */
function fromSeries(): void {
  const { x, xLow } = io, sum = 2 + x;
  loadSecond(sum, orderedSumError(2, x, sum) + xLow);
  divideRegisters();
  const s = io.x, sLow = io.xLow;
  loadSecond(s, sLow);
  multiplyRegisters();
  loadSecond(2 * io.x, 2 * io.xLow); // The series leaves register y alone.
  sumSeries(ODD_RECIPROCALS, 1, 2, 10);
  multiplyRegisters();
  loadSecond(-x, -xLow);
  addRegisters();
  loadSecond(s, sLow);
  multiplyRegisters();
}
