/**
 * The orders 1 to 4, which have kernels of their own.
 *
 * @module
 */
import { complexLog1pExtended, complexResult } from "@specfun/constants/internal/complex";
import { complexLi2, realLi2 } from "../../li/li2.ts";
import { complexLi3, realLi3 } from "../../li/li3.ts";
import { complexLi4, realLi4 } from "../../li/li4.ts";
import { outcome } from "./_outcome.ts";

/** The bound of the complex kernels: 8 ε. */
const FIXED_ERROR = 1.7763568394002505e-15;

/** Whether the real order s has a kernel. */
export function isFixedOrder(s: number): boolean {
  return s === 2 || s === 3 || s === 4 || s === 1;
}

/** Re Li_n(x) for a fixed order. */
export function realFixedOrder(n: number, x: number): number {
  if (n === 1) return x < 1 ? -Math.log1p(-x) : 0 - Math.log(x - 1);
  return n === 2 ? realLi2(x) : n === 3 ? realLi3(x) : realLi4(x);
}

/** Leaves Li_n(re + i·im) in `outcome`, for a fixed order. */
export function takeFixedOrder(n: number, re: number, im: number): void {
  if (n === 1) {
    complexLog1pExtended(-re, -im);
    const real = im === 0 ? realFixedOrder(1, re) : -complexResult.re;
    outcome.set(real, -complexResult.im, "fixed order", FIXED_ERROR);
  } else {
    const value = n === 2 ? complexLi2(re, im) : n === 3 ? complexLi3(re, im) : complexLi4(re, im);
    outcome.set(value.re, value.im, "fixed order", FIXED_ERROR);
  }
}
