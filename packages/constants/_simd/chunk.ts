// The memory that a kernel shares with the batch driver. Every kernel re-exports `capacity`,
// `input` and `output`. A position `at` is an offset in bytes, the same in every array.
import type { Float } from "./width.ts";

/** Values per run: with a few stages beside them, complex doubles stay in the first cache level. */
export const capacity: i32 = 512;

/** The bytes of one vector. */
export const VECTOR_BYTES: usize = 16;

/** The bytes of an array with room for `capacity` complex values. */
export const CHUNK_BYTES: i32 = 2 * capacity * (sizeof<Float>() as i32);

/** The address of the arguments, which a kernel must not change. */
export const input: usize = memory.data(CHUNK_BYTES, 16);

/** The address of the results. */
export const output: usize = memory.data(CHUNK_BYTES, 16);

/** The position after `count` floats. Lanes beyond it hold leftovers, and are ignored. */
export function endOf(count: i32): usize {
  return count * sizeof<Float>();
}

/** `result` where `mask` is set, and elsewhere the NaN that asks for the scalar function. */
export function vouchFor(mask: v128, result: v128): v128 {
  return v128.or(result, v128.not(mask));
}
