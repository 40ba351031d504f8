import {
  CHUNK_BYTES,
  endOf,
  input,
  output,
  VECTOR_BYTES,
  vouchFor,
} from "../../constants/_simd/chunk.ts";
import { anyLane, IS_DOUBLE, less, splat } from "../../constants/_simd/lanes.ts";
import { expOf, isMedium, mendSmallAndWhole, singleGamma, storeLogGamma } from "./gamma_lanes.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

const heads: usize = memory.data(CHUNK_BYTES / 2, 16);
const rests: usize = memory.data(CHUNK_BYTES / 2, 16);

/** Computes Γ of `count` values, and leaves those that are not positive to the plain loop. */
export function run(count: i32): bool {
  const end = endOf(count);
  if (IS_DOUBLE) runStirling(end);
  let left = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at), positive = less(splat(0), x);
    const result = IS_DOUBLE ? mendSmallAndWhole(x, v128.load(output + at)) : singleGamma(x);
    v128.store(output + at, vouchFor(positive, result));
    left = v128.or(left, v128.not(positive));
  }
  return anyLane(left);
}

function runStirling(end: usize): void {
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at);
    if (anyLane(isMedium(x))) storeLogGamma(x, heads + at, rests + at);
  }
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    if (!anyLane(isMedium(v128.load(input + at)))) continue;
    v128.store(output + at, expOf(v128.load(heads + at), v128.load(rests + at)));
  }
}
