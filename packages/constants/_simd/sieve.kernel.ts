// Picks out the values that a kernel has left to the plain loop, and puts the loop's results in
// their places. The driver first copies that kernel's `input` and `output` here. The same steps in
// JavaScript would take longer than most kernels do.
import { capacity, input, output, VECTOR_BYTES } from "./chunk.ts";
import type { Bits, Float } from "./width.ts";

export { capacity, input, output } from "./chunk.ts";

/** The address of the picked arguments, as doubles. */
export const values: usize = memory.data(2 * capacity * 8, 16);
/** The address of the loop's results for them. */
export const results: usize = memory.data(2 * capacity * 8, 16);
/** The position in `output` of each of these doubles. */
const places: usize = memory.data(2 * capacity * 4, 16);

const FLOAT_BYTES: i32 = sizeof<Float>() as i32;
/** So many floats are tested at once, since a branch on each would often be mispredicted. */
const BLOCK: i32 = 64;
const EVEN_BITS: u64 = 0x5555555555555555;

/** Fills `values` from the first `count` values, of so many `parts`, and returns their number. */
export function gather(count: i32, parts: i32): i32 {
  const length = count * parts;
  let found = 0;
  for (let start = 0; start < length; start += BLOCK) {
    let marks = marksFrom(output + start * FLOAT_BYTES);
    if (length - start < BLOCK) marks &= ((1 as u64) << (length - start)) - 1;
    // A complex value is marked in its real part.
    if (parts === 2) marks = 3 * (marks & EVEN_BITS);
    for (; marks !== 0; marks &= marks - 1, found++) {
      const at = (start + (ctz(marks) as i32)) * FLOAT_BYTES;
      store<i32>(places + 4 * found, at);
      store<f64>(values + 8 * found, load<Float>(input + at) as f64);
    }
  }
  return found / parts;
}

/** Puts the first `length` doubles of `results` where `gather` found their arguments. */
export function scatter(length: i32): void {
  for (let i = 0; i < length; i++) {
    store<Float>(output + load<i32>(places + 4 * i), load<f64>(results + 8 * i) as Float);
  }
}

/** A bit for each float of the block at `address`, set if it is NaN. */
function marksFrom(address: usize): u64 {
  const lanes = (VECTOR_BYTES as i32) / FLOAT_BYTES;
  let marks: u64 = 0, i = 0;
  // @unroll
  while (i < BLOCK) {
    const y = v128.load(address + i * FLOAT_BYTES);
    marks |= (v128.bitmask<Bits>(v128.ne<Float>(y, y)) as u64) << i;
    i += lanes;
  }
  return marks;
}
