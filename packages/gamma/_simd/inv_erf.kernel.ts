import { endOf, input, output, VECTOR_BYTES } from "../../constants/_simd/chunk.ts";
import { anyLane, splat } from "../../constants/_simd/lanes.ts";
import type { Float } from "../../constants/_simd/width.ts";
import { invErfOf } from "./inv_erf_lanes.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

/** Computes invErf of `count` values, and leaves those outside the central rows to the plain loop. */
export function run(count: i32): bool {
  let left = splat(0);
  for (let at: usize = 0; at < endOf(count); at += VECTOR_BYTES) {
    const result = invErfOf(v128.load(input + at));
    v128.store(output + at, result);
    left = v128.or(left, v128.ne<Float>(result, result));
  }
  return anyLane(left);
}
