import { endOf, input, output, VECTOR_BYTES } from "../../constants/_simd/chunk.ts";
import { erfOf } from "./erf_lanes.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

/** Computes erf of `count` values, and leaves none to the plain loop. */
export function run(count: i32): bool {
  for (let at: usize = 0; at < endOf(count); at += VECTOR_BYTES) {
    v128.store(output + at, erfOf(v128.load(input + at)));
  }
  return false;
}
