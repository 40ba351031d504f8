/**
 * Logarithms of 1 + w as terms of the exponent, where w is a term's value over its multiplier.
 *
 * @module
 */
import { highPart, low, sumError } from "@specfun/constants/internal/double-double";
import { log1pMinusXExtended } from "@specfun/constants/internal/log";
import { add, addLog, type Term, term } from "./_exponent.ts";

/** Between these, the exact products of a division neither overflow nor underflow. */
const SMALL = 1e-250, LARGE = 1e250;
/** Below this, 1 + w would round w, and two terms of the logarithm's series do. */
const SERIES_BELOW = 1e-12;
/** Keeps 1 + w positive. A tail that far out is zero anyway, and an inverse only passes by. */
const LEAST_QUOTIENT = -0.9999999999999999;

/** Divides the value by the multiplier. Both may have any size; w is kept from -1 to 1e250. */
function divide(ratio: Term): Term {
  const { multiplier: divisor, high, low } = ratio, size = Math.abs(high);
  const isLarge = divisor > LARGE || size > LARGE;
  const scale = isLarge ? 2 ** -60 : divisor < 1 && size < SMALL ? 2 ** 200 : 1;
  const a = high * scale, b = divisor * scale, w = a / b;
  const wHigh = highPart(w), wLow = w - wHigh, bHigh = highPart(b), bLow = b - bHigh;
  const rest = (((a - wHigh * bHigh) - wHigh * bLow - wLow * bHigh) - wLow * bLow + low * scale) /
    b;
  const isUsual = w > LEAST_QUOTIENT && w < LARGE;
  ratio.high = isUsual ? w + rest : Math.min(Math.max(w, LEAST_QUOTIENT), LARGE);
  ratio.low = isUsual ? rest - (ratio.high - w) : 0;
  return ratio;
}

/** Subtracts log(1 + w) from the exponent. */
export function subtractLogOfOnePlus(ratio: Term): void {
  const { high, low } = divide(ratio), sum = 1 + high;
  if (Math.abs(high) < SERIES_BELOW) add(term(-1, high, low - 0.5 * high * high));
  else addLog(term(-1, sum, sumError(1, high, sum) + low));
}

/** Adds the multiplier times log(1 + w) - w to the exponent. */
export function addDeviance(ratio: Term): void {
  const { multiplier, high: w, low: wLow } = divide(ratio);
  add(term(multiplier, log1pMinusXExtended(w, wLow), low[0]));
}
