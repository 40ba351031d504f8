import {
  CHUNK_BYTES,
  endOf,
  input,
  output,
  VECTOR_BYTES,
  vouchFor,
} from "../../constants/_simd/chunk.ts";
import { add, anyLane, choose, splat } from "../../constants/_simd/lanes.ts";
import { isCovered, isInRows, outsideRows, storeRow } from "./log_gamma_lanes.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

const heads: usize = memory.data(CHUNK_BYTES / 2, 16);
const rests: usize = memory.data(CHUNK_BYTES / 2, 16);

/** Computes log Γ of `count` values, and leaves the negative and extreme ones to the plain loop. */
export function run(count: i32): bool {
  const end = endOf(count);
  let left = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    storeRow(v128.load(input + at), heads + at, rests + at);
  }
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at), head = v128.load(heads + at), rest = v128.load(rests + at);
    const inRows = isInRows(x);
    let result = add(head, rest);
    if (anyLane(v128.not(inRows))) {
      const covered = isCovered(x);
      if (anyLane(covered)) result = choose(inRows, result, outsideRows(x, head, rest));
      result = vouchFor(covered, result);
      left = v128.or(left, v128.not(covered));
    }
    v128.store(output + at, result);
  }
  return anyLane(left);
}
