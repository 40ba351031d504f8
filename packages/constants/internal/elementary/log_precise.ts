/**
 * Logarithms to about 100 bits.
 *
 * @module
 */
import { LN2, LN2_LOW } from "../../_data/extended_constants.ts";
import { LOG_NODES, LOG_NODES_FIRST, ODD_RECIPROCALS } from "../../_data/elementary_precise.ts";
import { exponentOf, scale } from "../bits.ts";
import { sumError } from "../double_double.ts";
import { addTo, divideBy, multiplyBy, sumSeries } from "./_arithmetic.ts";
import { load, registers, settle, unload } from "./_registers.ts";

const io = registers, nodes = LOG_NODES;

/** The table holds log(j/128). */
const NODES_PER_UNIT = 128;
/** Below this, 2 atanh(x/2) would lose bits to underflow, and log(1 + x) is x. */
const LINEAR_BELOW = 1e-150;

/**
 * log x of a double-double, with a relative error below 2^-102 (next to 1 too). Edge values are
 * those of `Math.log`, with a low part of 0.
 */
export function logPrecise(x: number, xLow: number): number {
  load(x, xLow);
  preciseLog();
  return unload();
}

/** log(1 + x) of a double-double, with a relative error below 2^-102. */
export function log1pPrecise(x: number, xLow: number): number {
  load(x, xLow);
  preciseLogOfOnePlus();
  return unload();
}

/** Kernel of {@linkcode logPrecise}: with x = 2^k·m, k log 2 + log(node) + log(m/node). */
export function preciseLog(): void {
  const { x, xLow } = io;
  if (!(x > 0 && x < Infinity)) return load(Math.log(x), 0);
  let k = exponentOf(x), m = scale(x, -k);
  if (m > Math.SQRT2) {
    k++;
    m *= 0.5;
  }
  const mLow = scale(xLow, -k);
  const j = Math.floor(m * NODES_PER_UNIT + 0.5), node = j / NODES_PER_UNIT, sum = m + node;
  settle(m - node, mLow);
  divideBy(sum, sumError(m, node, sum) + mLow);
  twiceAtanh();
  addTo(nodes[2 * (j - LOG_NODES_FIRST)], nodes[2 * (j - LOG_NODES_FIRST) + 1]);
  if (k === 0) return;
  const logM = io.x, logMLow = io.xLow;
  load(LN2, LN2_LOW);
  multiplyBy(k, 0);
  addTo(logM, logMLow);
}

/** Kernel of {@linkcode log1pPrecise}. */
export function preciseLogOfOnePlus(): void {
  const { x, xLow } = io;
  if (Math.abs(x) < LINEAR_BELOW || x === Infinity) return;
  // 1 + x takes three doubles; the third enters through the derivative.
  const sum = 1 + x, error = sumError(1, x, sum), rest = error + xLow;
  settle(sum, rest);
  preciseLog();
  if (sum > 0) settle(io.x, io.xLow + sumError(error, xLow, rest) / sum);
}

/** x ← 2 atanh x = log((1 + x)/(1 - x)), for |x| < 2^-8.4. */
function twiceAtanh(): void {
  const { x, xLow } = io;
  multiplyBy(x, xLow);
  sumSeries(ODD_RECIPROCALS, 0, 3, 6);
  multiplyBy(2 * x, 2 * xLow);
}
