/**
 * Logarithms to about 66 bits.
 *
 * @module
 */
import { LN2_HEAD, LN2_TAIL, LOG_CELLS, LOG_CELLS_START } from "../../_data/log_extended.ts";
import { highWord, powerOfTwo } from "../bits.ts";
import { sumError } from "../double_double.ts";
import { load, registers, settle, unload } from "./_registers.ts";

const io = registers, cells = LOG_CELLS;
const start = LOG_CELLS_START, ln2Head = LN2_HEAD, ln2Tail = LN2_TAIL;

/** Adding and subtracting this rounds to a multiple of 2^-21. */
const GRID = 0xc0000000;
/** Below this, 1 + x would cost log(1 + x) its last bits, and three terms of the series do. */
const SERIES_BELOW = 1e-9;

/**
 * Extended log x, for every double, with a relative error below 2^-66 (next to 1 too) and an
 * absolute error below 2^-71 for 1/100 < x < 100. Edge values are those of `Math.log`, with a low
 * part of 0.
 */
export function logExtended(x: number): number {
  io.x = x;
  logOfDouble();
  return unload();
}

/** {@linkcode logExtended} of the double-double `x` + `xLow`, as accurate. */
export function logSumExtended(x: number, xLow: number): number {
  load(x, xLow);
  logOfSum();
  return unload();
}

/** Extended log(1 + x) of a double-double x, with a relative error below 2^-66. */
export function log1pExtended(x: number, xLow: number): number {
  load(x, xLow);
  logOfOnePlus();
  return unload();
}

/**
 * With x = 2^k·m and a short c next to 1/m, log x = k log 2 - log c + log(1 + r), r = mc - 1.
 *
 * The ends of the range stand here too, which makes the function too long to be inlined. Its
 * wrappers then stay short enough to be, and their callers box nothing.
 */
function logOfDouble(): void {
  const x = io.x, offset = (highWord(x) - start) | 0, k = offset >> 20;
  if (!(x > 2 ** -1020 && x < 2 ** 1020)) {
    if (!(x > 0 && x < Infinity)) return load(Math.log(x), 0);
    const shift = x < 1 ? -64 : 64;
    io.x = x * powerOfTwo(-shift);
    logOfDouble();
    const head = shift * ln2Head * 2 ** -24, sum = io.x + head;
    return settle(sum, (head - (sum - io.x)) + (io.xLow + shift * ln2Tail));
  }
  const cell = 3 * ((offset >> 14) & 63), m = x * powerOfTwo(0 - k), c = cells[cell];

  // c has 8 bits, so both products are exact, and their sum fits a double.
  const mHead = (m + GRID) - GRID;
  const r = (mHead * c - 1) + (m - mHead) * c;
  const rHead = (r + GRID) - GRID, r2 = r * r;
  // All three terms are multiples of 2^-43, so this is exact too.
  const head = (k * ln2Head + cells[cell + 1]) * 2 ** -24 - 0.5 * rHead * rHead;
  const series = (1 / 3 - r * 0.25) + r2 * ((0.2 - r * (1 / 6)) + r2 * (1 / 7 - r * 0.125)) +
    r2 * r2 * r2 * (1 / 9 - r * 0.1);
  const sum = head + r;
  const rest = (k * ln2Tail + cells[cell + 2]) - 0.5 * (r - rHead) * (r + rHead);
  settle(sum, ((r - (sum - head)) + rest) + r2 * r * series);
}

/** Kernel of {@linkcode logSumExtended}. */
export function logOfSum(): void {
  const { x, xLow } = io;
  if (Math.abs(x - 1) < SERIES_BELOW) {
    settle(x - 1, xLow);
    return logOfOnePlusTiny();
  }
  logOfDouble();
  if (x > 0 && x < Infinity) settle(io.x, io.xLow + xLow / x);
}

/** Kernel of {@linkcode log1pExtended}. */
export function logOfOnePlus(): void {
  const { x, xLow } = io, sum = 1 + x;
  if (Math.abs(x) < SERIES_BELOW) return logOfOnePlusTiny();
  if (x === Infinity) return load(x, 0);
  settle(sum, sumError(1, x, sum) + xLow);
  logOfSum();
}

function logOfOnePlusTiny(): void {
  const x = io.x;
  if (x !== 0) settle(x, io.xLow - x * x * (0.5 - x * (1 / 3)));
}
