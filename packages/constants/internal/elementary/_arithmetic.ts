/**
 * Double-double arithmetic on register x, for kernels too long to have it all inlined.
 *
 * @module
 */
import { productError, quotientError, sumError } from "../double_double.ts";
import { loadSecond, registers, settle } from "./_registers.ts";

const io = registers;

/** x ← x + y, where y is left in its register. */
export function addTo(y: number, yLow: number): void {
  loadSecond(y, yLow);
  addRegisters();
}

/** x ← x·y, where y is left in its register. */
export function multiplyBy(y: number, yLow: number): void {
  loadSecond(y, yLow);
  multiplyRegisters();
}

/** x ← x/y, where y is left in its register. */
export function divideBy(y: number, yLow: number): void {
  loadSecond(y, yLow);
  divideRegisters();
}

function addRegisters(): void {
  const { x, xLow, y, yLow } = io, sum = x + y;
  settle(sum, sumError(x, y, sum) + (xLow + yLow));
}

function multiplyRegisters(): void {
  const { x, xLow, y, yLow } = io, product = x * y;
  settle(product, productError(x, y, product) + (x * yLow + xLow * y));
}

function divideRegisters(): void {
  const { x, xLow, y, yLow } = io, quotient = x / y;
  settle(quotient, quotientError(x, y, quotient) + (xLow - quotient * yLow) / y);
}

/**
 * x ← Σ c[k]·x^(k - first) for first ≤ k < end, by Horner's rule; `c` holds high and low parts in
 * turn. Terms from `plainFrom` on are so small that plain doubles do.
 */
export function sumSeries(c: Float64Array, first: number, plainFrom: number, end: number): void {
  const { x, xLow } = io;
  let sum = c[2 * end - 2], sumLow = 0;
  for (let k = end - 2; k >= plainFrom; k--) sum = sum * x + c[2 * k];
  for (let k = plainFrom - 1; k >= first; k--) {
    const product = sum * x, next = c[2 * k] + product;
    const errors = productError(sum, x, product) + sumError(c[2 * k], product, next);
    sumLow = sumLow * x + (errors + (sum * xLow + c[2 * k + 1]));
    sum = next;
  }
  settle(sum, sumLow);
}
