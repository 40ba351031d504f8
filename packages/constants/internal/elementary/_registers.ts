/**
 * How doubles reach the elementary kernels.
 *
 * V8 boxes a double on the heap when it crosses a call that is not inlined. So a kernel takes no
 * doubles and returns none: it works in place on {@linkcode registers}. What is exported is a
 * wrapper, small enough that it is always inlined, which loads and unloads them.
 *
 * @module
 */
import { low } from "../double_double.ts";
import { newRegister } from "../register.ts";

/** Two double-doubles. Kernels turn x into their result; y is a second argument, if any. */
export const registers = /* @__PURE__ */ newRegister({ x: NaN, xLow: NaN, y: NaN, yLow: NaN });

const io = registers, lowPart = low;

/** Sets register x. */
export function load(x: number, xLow: number): void {
  io.x = x;
  io.xLow = xLow;
}

/** Sets register y. */
export function loadSecond(y: number, yLow: number): void {
  io.y = y;
  io.yLow = yLow;
}

/** Sets register x to `high` + `rest`, normalized. Needs |high| ≥ |rest| or high = 0. */
export function settle(high: number, rest: number): void {
  const sum = high + rest;
  load(sum, rest - (sum - high));
}

/** Register x as an extended result. */
export function unload(): number {
  lowPart[0] = io.xLow;
  return io.x;
}
