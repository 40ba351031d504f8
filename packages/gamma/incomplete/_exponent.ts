/**
 * The extended sum in which a tail's exponent is gathered.
 *
 * Its terms reach thousands and cancel, while the sum must be right to 2^-54 or so. The exported
 * functions only load their arguments, so that they are always inlined and no double is boxed.
 *
 * @module
 */
import { highPart } from "@specfun/constants/internal/double-double";

/** The sum so far, normalized. If it overflows, the low part is 0. */
export const exponent = { high: NaN, low: NaN };

const sum = exponent, term = { high: NaN, low: NaN, multiplier: NaN };

/** Splitting a larger factor in halves would overflow. */
const SPLIT_LIMIT = 1e290;

/** Starts the sum afresh. */
export function setExponent(high: number, low: number): void {
  sum.high = high;
  sum.low = low;
}

/** Adds `high` + `low`. */
export function addTerm(high: number, low: number): void {
  loadTerm(high, low);
  accumulate();
}

/** Adds `multiplier`·(`high` + `low`), for a multiplier of any size. */
export function addMultiple(multiplier: number, high: number, low: number): void {
  loadMultiple(multiplier, high, low);
  accumulateMultiple();
}

function loadTerm(high: number, low: number): void {
  term.high = high;
  term.low = low;
}

function loadMultiple(multiplier: number, high: number, low: number): void {
  term.multiplier = multiplier;
  loadTerm(high, low);
}

// Both kernels spell out their rounding errors: a helper that was not inlined would box.

function accumulate(): void {
  const a = sum.high, b = term.high, high = a + b, bRounded = high - a;
  const rest = ((a - (high - bRounded)) + (b - bRounded)) + (sum.low + term.low);
  const overflows = rest !== rest, total = overflows ? high : high + rest;
  sum.high = total;
  sum.low = overflows ? 0 : rest - (total - high);
}

function accumulateMultiple(): void {
  let a = term.multiplier, b = term.high;
  const product = a * b, rest = a * term.low;
  if (Math.abs(a) > SPLIT_LIMIT) {
    a *= 2 ** -100;
    b *= 2 ** 100;
  }
  const aHigh = highPart(a), aLow = a - aHigh, bHigh = highPart(b), bLow = b - bHigh;
  term.high = product;
  term.low = (((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow) + rest;
  accumulate();
}
