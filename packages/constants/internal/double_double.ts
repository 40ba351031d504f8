/**
 * Double-double arithmetic: a value is the unevaluated sum of a high and a low double.
 *
 * Nothing here allocates. The `…Error` functions are pure. Any other function with an extended
 * result, here or in a sibling module, returns the high part and leaves the low part in
 * {@linkcode low}, which the caller reads before the next such call.
 *
 * Products split their factors (Dekker), so they need |factor| < 2^996, and lose the low part
 * below about 2^-969.
 *
 * @module
 */

/** `low[0]` is the low part of the latest extended result. */
export const low: Float64Array = /* @__PURE__ */ new Float64Array(1);

/** 2^27 + 1, which splits a double into two halves of 26 bits (Veltkamp). */
const SPLITTER = 134217729;

/** The leading 26 bits of `a`. The product of two such parts is exact. */
export function highPart(a: number): number {
  const scaled = SPLITTER * a;
  return scaled - (scaled - a);
}

/** a + b - `sum` exactly, where `sum` is the rounded a + b. */
export function sumError(a: number, b: number, sum: number): number {
  const bRounded = sum - a;
  return (a - (sum - bRounded)) + (b - bRounded);
}

/** {@linkcode sumError} for |a| ≥ |b| or a = 0. */
export function orderedSumError(a: number, b: number, sum: number): number {
  return b - (sum - a);
}

/** a·b - `product` exactly, where `product` is the rounded a·b. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = highPart(a), aLow = a - aHigh;
  const bHigh = highPart(b), bLow = b - bHigh;
  return ((aHigh * bHigh - product) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
}

/** a² - `square` exactly, where `square` is the rounded a². */
export function squareError(a: number, square: number): number {
  const aHigh = highPart(a), aLow = a - aHigh;
  return ((aHigh * aHigh - square) + 2 * aHigh * aLow) + aLow * aLow;
}

/** a/b - `quotient` to double precision, where `quotient` is the rounded a/b. */
export function quotientError(a: number, b: number, quotient: number): number {
  const product = quotient * b;
  return ((a - product) - productError(quotient, b, product)) / b;
}

/** Extended `high` + `rest` for |high| ≥ |rest|, so that the high part is the rounded sum. */
export function normalize(high: number, rest: number): number {
  const sum = high + rest;
  low[0] = rest - (sum - high);
  return sum;
}

/** Extended sum, with an error of about 2^-105 of the larger term. */
export function add(a: number, aLow: number, b: number, bLow: number): number {
  const sum = a + b;
  return normalize(sum, sumError(a, b, sum) + (aLow + bLow));
}

/** Extended product. */
export function multiply(a: number, aLow: number, b: number, bLow: number): number {
  const product = a * b;
  return normalize(product, productError(a, b, product) + (a * bLow + aLow * b));
}

/** Extended quotient. */
export function divide(a: number, aLow: number, b: number, bLow: number): number {
  const quotient = a / b;
  return normalize(quotient, quotientError(a, b, quotient) + (aLow - quotient * bLow) / b);
}

/** Extended square root of a > 0. */
export function squareRoot(a: number, aLow: number): number {
  const root = Math.sqrt(a), square = root * root;
  return normalize(root, ((a - square) - squareError(root, square) + aLow) / (2 * root));
}
