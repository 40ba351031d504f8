/**
 * The x with erf x = p and erfc x = q, where p + q = 1. No step is iterated.
 *
 * - q ≥ 1/64: p times a piecewise polynomial in q.
 * - q < 1/64: s = √(-log q) plus a piecewise polynomial in s.
 *
 * @module
 */
import { highWord } from "@specfun/constants/internal/bits";
import { highPart, low, squareRoot } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { HALF_SQRT_PI } from "../_data/erfcx.ts";
import { CENTRAL_ROWS, TAIL_BELOW, TAIL_ROWS } from "../_data/inv_erf.ts";
import { parts, signOf } from "./_parts.ts";
import { ROW_LENGTH, rowParts } from "./_row.ts";

const io = parts, central = CENTRAL_ROWS, rowLength = ROW_LENGTH, tailBelow = TAIL_BELOW;

/** The exponent and the first three fraction bits of 1/64, where the central rows start. */
const FIRST_CENTRAL_ROW = 8136;
/** The exponent and the first three fraction bits of 2, where the rows of the tail start. */
const FIRST_TAIL_ROW = 8192;
/** Below this x is proportional to p, and 1 - p may round to 1, which no row holds. */
const LINEAR_BELOW = 1e-15;

/** Leaves invErf p in `value`, for p in `x`. */
export function invErfValue(): void {
  const p = io.x, size = Math.abs(p), q = 1 - size;
  if (!(q >= tailBelow && size > LINEAR_BELOW)) return invErfValueOutside();
  const i = centralRow(q), pHead = highPart(p);
  // q may be rounded, but 1 minus the row's centre is not.
  io.t = (1 - central[i]) - size;
  rowParts(central, i);
  io.value = pHead * io.head + ((p - pHead) * io.head + p * io.rest);
}

function invErfValueOutside(): void {
  const p = io.x;
  if (Math.abs(p) <= LINEAR_BELOW) {
    io.value = p * HALF_SQRT_PI;
  } else {
    io.x = 1 - Math.abs(p);
    tailValue();
    io.value *= signOf(p);
  }
}

/** Leaves invErfc q in `value`, for q in `x`. */
export function invErfcValue(): void {
  const q = io.x, p = 1 - q;
  // Of q and 2 - q the lesser, exactly. Math.min would branch.
  const sign = signOf(p), lesser = (1 - sign) + sign * q;
  if (!(lesser >= tailBelow && Math.abs(p) > LINEAR_BELOW)) return invErfcValueOutside();
  const i = centralRow(lesser), pHead = highPart(p);
  io.t = lesser - central[i];
  rowParts(central, i);
  // p may be rounded, but what its head lacks of 1 - q is not.
  io.value = pHead * io.head + (((1 - pHead) - q) * io.head + p * io.rest);
}

function invErfcValueOutside(): void {
  if (io.x < tailBelow) return tailValue();
  io.x = 1 - io.x;
  invErfValueOutside();
}

function centralRow(q: number): number {
  return ((highWord(q) >> 17) - FIRST_CENTRAL_ROW) * rowLength;
}

function tailValue(): void {
  const q = io.x;
  if (!(q > 0)) {
    io.value = q === 0 ? Infinity : NaN;
    return;
  }
  const s = squareRoot(-logExtended(q), -low[0]), sLow = low[0];
  const i = ((highWord(s) >> 17) - FIRST_TAIL_ROW) * rowLength;
  io.t = (s - TAIL_ROWS[i]) + sLow;
  rowParts(TAIL_ROWS, i);
  // The head is short and negative, so its sum with s is exact.
  io.value = (s + io.head) + (io.rest + sLow);
}
