/**
 * The first terms of a real Hurwitz sum, in doubles.
 *
 * A base is a sum that is never rounded. The tables are those of the extended logarithm and
 * exponential, with shorter series. Each is a pass of its own, so that the processor works on
 * several terms at once.
 *
 * @module
 */
import { EXP_NODES, EXP_STEP_HEAD, EXP_STEP_TAIL } from "../../_data/exp_extended.ts";
import { LN2_HEAD, LN2_TAIL, LOG_CELLS, LOG_CELLS_START } from "../../_data/log_extended.ts";
import { highWord, powerOfTwo } from "../bits.ts";
import { newRegister } from "../register.ts";

/** The arguments of a sum, and its value. */
export const realSum = /* @__PURE__ */ newRegister({ s: NaN, a: NaN, value: NaN });

/** The term of k at index k. */
export const realTerms: Float64Array = /* @__PURE__ */ new Float64Array(32);

const io = realSum, terms = realTerms, exponentLows = /* @__PURE__ */ new Float64Array(32);
const cells = LOG_CELLS, start = LOG_CELLS_START, ln2Head = LN2_HEAD, ln2Tail = LN2_TAIL;
const nodes = EXP_NODES, stepHead = EXP_STEP_HEAD, stepTail = EXP_STEP_TAIL;

/** Adding and subtracting these rounds to a whole number, and to multiples of 2^-21 and 2^-16. */
const WHOLE = 0x18000000000000, BASE_GRID = 0xc0000000, ORDER_GRID = 0x1800000000;
/** A larger base, or a lower exponent, leaves less of a term than any sum could show. */
const LARGEST_BASE = 1e60, LEAST_EXPONENT = -700;
/** Up to this whole s, repeated squaring is quicker than the tables. */
const SQUARING_UP_TO = 16;

/**
 * Sets the terms up to the `last`: (k + a)^-s or, if `isScaled`, (1 + k/a)^-s. A term e^-u errs by
 * about 1 ULP, and by the lesser of s/32 and u ULP more if scaled, or s/32 if not.
 */
export function setTerms(last: number, isScaled: boolean): void {
  terms[0] = 1;
  if (isScaled && io.s <= SQUARING_UP_TO && io.s === Math.floor(io.s)) setBySquaring(last);
  else setByTables(last, isScaled);
}

/** Squares and multiplies on (1 + x)^m - 1. */
function setBySquaring(last: number): void {
  const n = io.s | 0;
  for (let k = 1; k <= last; k++) {
    const x = k / io.a;
    let excess = x;
    for (let bit = 30 - Math.clz32(n); bit >= 0; bit--) {
      excess *= 2 + excess;
      if ((n >> bit) & 1) excess += x + excess * x;
    }
    terms[k] = 1 / (1 + excess);
  }
}

function setByTables(last: number, isScaled: boolean): void {
  const { s, a } = io, sHead = (s + ORDER_GRID) - ORDER_GRID, first = isScaled ? 1 : 0;
  for (let k = first; k <= last; k++) {
    const whole = isScaled ? 1 : k, x = isScaled ? Math.min(k / a, LARGEST_BASE) : a;
    const base = whole + x, offset = (highWord(base) - start) | 0, cell = 3 * ((offset >> 14) & 63);
    const binade = offset >> 20, unit = powerOfTwo(0 - binade), c = cells[cell];
    const head = (base * unit + BASE_GRID) - BASE_GRID;
    const r = (head * c - 1) + (x * unit - (head - whole * unit)) * c, r2 = r * r;
    const tail = (r * 0.2 - 0.25) + r2 * ((r * (1 / 7) - 1 / 6) - r2 * 0.125);
    const rest = (binade * ln2Tail + cells[cell + 2]) + r2 * ((r * (1 / 3) - 0.5) + r2 * tail);
    // Both factors are short, so this product is exact wherever the term counts.
    const logHead = (binade * ln2Head + cells[cell + 1]) * -(2 ** -24);
    terms[k] = sHead * logHead;
    exponentLows[k] = (s - sHead) * logHead - s * (r + rest);
  }
  for (let k = first; k <= last; k++) {
    const exponent = terms[k] + exponentLows[k];
    const n = (exponent * (64 * Math.LOG2E) + WHOLE) - WHOLE, node = 2 * (n & 63);
    const r = ((terms[k] - n * stepHead) + exponentLows[k]) - n * stepTail, r2 = r * r;
    const excess = r + r2 * ((0.5 + r * (1 / 6)) + r2 * (1 / 24 + r * (1 / 120)));
    const size = nodes[node] * 2 ** -24, sizeTail = nodes[node + 1];
    const mantissa = size + (sizeTail + (size + sizeTail) * excess);
    terms[k] = exponent > LEAST_EXPONENT ? mantissa * powerOfTwo(n >> 6) : 0;
  }
}
