import { CHUNK_BYTES, endOf, input, output, VECTOR_BYTES } from "../../constants/_simd/chunk.ts";
import { erfcOf, storeErfcx, storeGaussian } from "./erf_lanes.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

const heads: usize = memory.data(CHUNK_BYTES / 2, 16);
const rests: usize = memory.data(CHUNK_BYTES / 2, 16);
const factors: usize = memory.data(CHUNK_BYTES / 2, 16);
const excesses: usize = memory.data(CHUNK_BYTES / 2, 16);

/** Computes erfc of `count` values, and leaves none to the plain loop. */
export function run(count: i32): bool {
  const end = endOf(count);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    storeErfcx(v128.load(input + at), heads + at, rests + at);
  }
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    storeGaussian(v128.load(input + at), factors + at, excesses + at);
  }
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const head = v128.load(heads + at), rest = v128.load(rests + at);
    const factor = v128.load(factors + at), excess = v128.load(excesses + at);
    v128.store(output + at, erfcOf(v128.load(input + at), head, rest, factor, excess));
  }
  return false;
}
