import type { TypedArray } from "./_arrays.ts";
import type { Call } from "./_check.ts";

/**
 * How `out` lies to the inputs: apart from all, exactly on some, or so that the chunks must be
 * taken forward or backward.
 */
export type Overlap = "apart" | "exact" | "forward" | "backward";

/**
 * Finds a direction in which no chunk of `out` overwrites input that is still to be read, as
 * `memmove` does. An input for which there is none is replaced by a copy.
 */
export function resolveOverlap({ operands, out }: Call): Overlap {
  let overlap = "apart" as Overlap;
  for (const operand of operands) {
    const input = operand.elements;
    if (!ArrayBuffer.isView(input) || !mayOverlap(input, out)) continue;
    // How far writing is ahead of reading, in bytes. It changes linearly from first to last.
    const first = out.byteOffset - input.byteOffset;
    const last = first + out.byteLength - input.byteLength;
    if (first === 0 && last === 0) overlap = overlap === "apart" ? "exact" : overlap;
    else if (first <= 0 && last <= 0 && overlap !== "backward") overlap = "forward";
    else if (first >= 0 && last >= 0 && overlap !== "forward") overlap = "backward";
    else operand.elements = new Float64Array(input);
  }
  return overlap;
}

function mayOverlap(a: TypedArray, b: TypedArray): boolean {
  // Two SharedArrayBuffer objects can stand for the same memory, and nothing tells whether they do.
  return (a.buffer === b.buffer || (isShared(a) && isShared(b))) &&
    a.byteOffset < b.byteOffset + b.byteLength && b.byteOffset < a.byteOffset + a.byteLength;
}

function isShared(array: TypedArray): boolean {
  return array.buffer[Symbol.toStringTag] === "SharedArrayBuffer";
}
