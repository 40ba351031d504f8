/**
 * An extended quotient w, and the logarithms of 1 + w as terms of the exponent.
 *
 * @module
 */
import { highPart, low, sumError } from "@specfun/constants/internal/double-double";
import { log1pMinusXExtended } from "@specfun/constants/internal/log";
import { add, addLog, term } from "./_exponent.ts";

/** A dividend, which {@linkcode divide} turns into the quotient, and the divisor. */
export const quotient = /* @__PURE__ */ new class {
  high = NaN;
  low = NaN;
  divisor = NaN;
}();

const io = quotient;

/** Between these, the exact products of a division neither overflow nor underflow. */
const SMALL = 1e-250, LARGE = 1e250;
/** Below this, 1 + w would round w, and two terms of the logarithm's series do. */
const SERIES_BELOW = 1e-12;
/** Keeps 1 + w positive. A tail that far out is zero anyway, and an inverse only passes by. */
const LEAST_QUOTIENT = -0.9999999999999999;

/** Loads the operands. */
export function setQuotient(high: number, low: number, divisor: number): void {
  io.high = high;
  io.low = low;
  io.divisor = divisor;
}

/** Divides, for operands of any size whose quotient is between -1 and 1e250. */
export function divide(): void {
  const { high, divisor } = io;
  const size = Math.abs(high), isLarge = divisor > LARGE || size > LARGE;
  const scale = isLarge ? 2 ** -60 : divisor < 1 && size < SMALL ? 2 ** 200 : 1;
  const a = high * scale, b = divisor * scale, w = a / b;
  const wHigh = highPart(w), wLow = w - wHigh, bHigh = highPart(b), bLow = b - bHigh;
  const rest =
    (((a - wHigh * bHigh) - wHigh * bLow - wLow * bHigh) - wLow * bLow + io.low * scale) / b;
  const isUsual = w > LEAST_QUOTIENT && w < LARGE;
  io.high = isUsual ? w + rest : Math.min(Math.max(w, LEAST_QUOTIENT), LARGE);
  io.low = isUsual ? rest - (io.high - w) : 0;
}

/** Subtracts log(1 + w) from the exponent. */
export function subtractLogOfOnePlus(): void {
  const { high, low } = io, sum = 1 + high;
  if (Math.abs(high) < SERIES_BELOW) add(term(1, -high, 0.5 * high * high - low));
  else addLog(term(-1, sum, sumError(1, high, sum) + low));
}

/** Adds divisor·(log(1 + w) - w) to the exponent. */
export function addDeviance(): void {
  add(term(io.divisor, log1pMinusXExtended(io.high, io.low), low[0]));
}
