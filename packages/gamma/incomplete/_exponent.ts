/**
 * The extended sum in which a tail's exponent is gathered.
 *
 * Its terms reach thousands and cancel, while the sum must be right to 2^-54 or so. They travel in
 * one reused object, so that no double is boxed whatever the engine inlines:
 * `addLog(term(a, x, 0))` adds a·log x.
 *
 * Here and in the sibling files, such objects have a class of their own. A literal would share its
 * layout with any literal in the program that has the same keys, and then box at every store.
 *
 * @module
 */
import { highPart, low, sumError } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";

/** The sum so far. Its low part gathers freely until {@linkcode settleExponent}. */
export const exponent = /* @__PURE__ */ new class {
  high = NaN;
  low = NaN;
}();

/** A multiplier of any size, and a double-double. */
export class Term {
  multiplier = NaN;
  high = NaN;
  low = NaN;
}

const current = /* @__PURE__ */ new Term(), sum = exponent, lowPart = low;

/** Splitting a larger factor in halves would overflow. */
const SPLIT_LIMIT = 1e290;
/** This close to 1, the low part of an argument is too much of its logarithm to be rounded. */
const NEXT_TO_ONE = 1e-9;

/** The one {@linkcode Term}, refilled. */
export function term(multiplier: number, high: number, low: number): Term {
  current.multiplier = multiplier;
  current.high = high;
  current.low = low;
  return current;
}

/** Starts the sum afresh. */
export function setExponent(value: number): void {
  sum.high = value;
  sum.low = 0;
}

/** Adds the multiplier times the value. */
export function add({ multiplier: a, high: b, low: bLow }: Term): void {
  const product = a * b, rest = a * bLow;
  if (Math.abs(a) > SPLIT_LIMIT) {
    a *= 2 ** -100;
    b *= 2 ** 100;
  }
  const aHigh = highPart(a), aLow = a - aHigh, bHigh = highPart(b), bTail = b - bHigh;
  const error = ((aHigh * bHigh - product) + aHigh * bTail + aLow * bHigh) + aLow * bTail;
  const total = sum.high + product;
  sum.low += sumError(sum.high, product, total) + (error + rest);
  sum.high = total;
}

/** Adds the multiplier times the logarithm of the value, which must be normalized. */
export function addLog({ multiplier, high, low }: Term): void {
  if (Math.abs(high - 1) >= NEXT_TO_ONE) {
    return add(term(multiplier, logExtended(high), lowPart[0] + low / high));
  }
  const excess = high - 1, w = excess + low;
  add(term(multiplier, w, (low - (w - excess)) - w * w * (0.5 - w * (1 / 3))));
}

/** Makes the high part the rounded sum. If it has overflowed, the low part becomes 0. */
export function settleExponent(): void {
  const { high, low } = sum, total = high + low, rest = sumError(high, low, total);
  const overflows = rest !== rest;
  sum.high = overflows ? high : total;
  sum.low = overflows ? 0 : rest;
}
