/**
 * Double-double arithmetic on register x, for kernels too long to have it all inlined.
 *
 * The kernels here call only what V8 inlines whatever its budget, so the exact products are written
 * out. Wherever a kernel itself is inlined, it then boxes nothing.
 *
 * @module
 */
import { highPart, sumError } from "../double_double.ts";
import { load, loadSecond, registers } from "./_registers.ts";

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

/** x ← x + y. */
export function addRegisters(): void {
  const { x, xLow, y, yLow } = io, sum = x + y;
  const rest = sumError(x, y, sum) + (xLow + yLow), high = sum + rest;
  load(high, rest - (high - sum));
}

/** x ← x·y. */
export function multiplyRegisters(): void {
  const { x, xLow, y, yLow } = io, product = x * y;
  const xHead = highPart(x), xTail = x - xHead, yHead = highPart(y), yTail = y - yHead;
  const error = ((xHead * yHead - product) + xHead * yTail + xTail * yHead) + xTail * yTail;
  const rest = error + (x * yLow + xLow * y), high = product + rest;
  load(high, rest - (high - product));
}

/** x ← x/y. */
export function divideRegisters(): void {
  const { x, xLow, y, yLow } = io, q = x / y, product = q * y;
  const qHead = highPart(q), qTail = q - qHead, yHead = highPart(y), yTail = y - yHead;
  const error = ((qHead * yHead - product) + qHead * yTail + qTail * yHead) + qTail * yTail;
  const rest = ((x - product) - error) / y + (xLow - q * yLow) / y, high = q + rest;
  load(high, rest - (high - q));
}

/**
 * x ← Σ c[k]·x^(k - first) for first ≤ k < end, by Horner's rule; `c` holds high and low parts in
 * turn. Terms from `plainFrom` on are so small that plain doubles do.
 */
export function sumSeries(c: Float64Array, first: number, plainFrom: number, end: number): void {
  const { x, xLow } = io, xHead = highPart(x), xTail = x - xHead;
  let sum = c[2 * end - 2], sumLow = 0;
  for (let k = end - 2; k >= plainFrom; k--) sum = sum * x + c[2 * k];
  for (let k = plainFrom - 1; k >= first; k--) {
    const product = sum * x, next = c[2 * k] + product, head = highPart(sum), tail = sum - head;
    const error = ((head * xHead - product) + head * xTail + tail * xHead) + tail * xTail;
    const errors = error + sumError(c[2 * k], product, next);
    sumLow = sumLow * x + (errors + (sum * xLow + c[2 * k + 1]));
    sum = next;
  }
  const high = sum + sumLow;
  load(high, sumLow - (high - sum));
}
