import { divide, low } from "@specfun/constants/internal/double-double";

/** A dividend, which {@linkcode divideBy} turns into a quotient, and the divisor. */
export const quotient = { high: NaN, low: NaN, divisor: NaN };

const io = quotient;

/** Between these, the exact products of a division neither overflow nor underflow. */
const SMALL = 1e-250, LARGE = 1e250;

/** Loads the dividend. */
export function setDividend(high: number, low: number): void {
  io.high = high;
  io.low = low;
}

/** Divides in extended precision, for operands of any size whose quotient is below 1e250. */
export function divideBy(divisor: number): void {
  io.divisor = divisor;
  divideScaled();
}

function divideScaled(): void {
  const { high, divisor } = io;
  const scale = divisor > LARGE ? 2 ** -60 : divisor < 1 && Math.abs(high) < SMALL ? 2 ** 200 : 1;
  io.high = divide(high * scale, io.low * scale, divisor * scale, 0);
  io.low = low[0];
}
