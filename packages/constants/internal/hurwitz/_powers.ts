/**
 * The terms (1 + x)^-s of a scaled sum, for x > 0 and s > 1, in doubles.
 *
 * The error is a few ε of u·e^-u, for the exponent u = s·log(1 + x), as 1 + x is never rounded. The
 * tables are those of the extended logarithm and exponential, with shorter series. Each is a pass of
 * its own, so that the processor works on several terms at once.
 *
 * @module
 */
import { EXP_NODES, EXP_STEP_HEAD, EXP_STEP_TAIL } from "../../_data/exp_extended.ts";
import { LN2_HEAD, LN2_TAIL, LOG_CELLS, LOG_CELLS_START } from "../../_data/log_extended.ts";
import { highWord, powerOfTwo } from "../bits.ts";

/** Holds s, and from index 1 on each x, which {@linkcode raise} turns into its term. */
export const powers: Float64Array = /* @__PURE__ */ new Float64Array(32);

const io = powers;
const cells = LOG_CELLS, start = LOG_CELLS_START, ln2Head = LN2_HEAD, ln2Tail = LN2_TAIL;
const nodes = EXP_NODES, stepHead = EXP_STEP_HEAD, stepTail = EXP_STEP_TAIL;

/** Adding and subtracting these rounds to a whole number, and to a multiple of 2^-21. */
const WHOLE = 0x18000000000000, GRID = 0xc0000000;
/** A larger x or u leaves less of a term than any sum could show. */
const LARGEST_X = 1e60, LARGEST_U = 120;
/** Up to this whole s, repeated squaring is quicker than the tables. */
const SQUARING_UP_TO = 16;

/** Turns the first `count` values of x into terms. Those below e^-120 may be given as 0. */
export function raise(count: number): void {
  if (io[0] <= SQUARING_UP_TO && io[0] === Math.floor(io[0])) return raiseBySquaring(count);
  raiseByTables(count);
}

/** Squares and multiplies on (1 + x)^m - 1. */
function raiseBySquaring(count: number): void {
  const n = io[0] | 0;
  for (let i = 1; i <= count; i++) {
    let excess = io[i];
    for (let bit = 30 - Math.clz32(n); bit >= 0; bit--) {
      excess *= 2 + excess;
      if ((n >> bit) & 1) excess += io[i] + excess * io[i];
    }
    io[i] = 1 / (1 + excess);
  }
}

function raiseByTables(count: number): void {
  for (let i = 1; i <= count; i++) {
    const x = io[i] < LARGEST_X ? io[i] : LARGEST_X, y = 1 + x;
    const offset = (highWord(y) - start) | 0, k = offset >> 20, cell = 3 * ((offset >> 14) & 63);
    const unit = powerOfTwo(0 - k), head = (y * unit + GRID) - GRID;
    const r = (head * cells[cell] - 1) + (x * unit - (head - unit)) * cells[cell], r2 = r * r;
    const tail = (r * 0.2 - 0.25) + r2 * ((r * (1 / 7) - 1 / 6) - r2 * 0.125);
    const rest = (k * ln2Tail + cells[cell + 2]) + r2 * ((r * (1 / 3) - 0.5) + r2 * tail);
    io[i] = io[0] * ((k * ln2Head + cells[cell + 1]) * 2 ** -24 + (r + rest));
  }
  for (let i = 1; i <= count; i++) {
    const u = io[i], n = (WHOLE - u * (64 * Math.LOG2E)) - WHOLE, node = 2 * (n & 63);
    const r = (-u - n * stepHead) - n * stepTail, r2 = r * r;
    const excess = r + r2 * ((0.5 + r * (1 / 6)) + r2 * (1 / 24 + r * (1 / 120)));
    const size = nodes[node] * 2 ** -24 + nodes[node + 1];
    io[i] = u < LARGEST_U ? (size + size * excess) * powerOfTwo(n >> 6) : 0;
  }
}
