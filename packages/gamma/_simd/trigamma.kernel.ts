import { endOf, input, output, VECTOR_BYTES, vouchFor } from "../../constants/_simd/chunk.ts";
import { anyLane, both, choose, IS_DOUBLE, less, splat } from "../../constants/_simd/lanes.ts";
import { TRIGAMMA_FROM } from "../_data/trigamma.ts";
import { byRational, byRecurrence } from "./trigamma_lanes.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

/** Between this and its reciprocal, no step overflows. */
const HUGE: f64 = IS_DOUBLE ? 1e100 : 1e12;

/** Computes ψ′ of `count` values, and leaves the negative and extreme ones to the plain loop. */
export function run(count: i32): bool {
  const end = endOf(count);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    v128.store(output + at, byRational(v128.load(input + at)));
  }
  let left = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at),
      ordinary = both(less(splat(1 / HUGE), x), less(x, splat(HUGE)));
    const small = both(ordinary, less(x, splat(TRIGAMMA_FROM)));
    let value = v128.load(output + at);
    if (anyLane(small)) value = choose(small, byRecurrence(x), value);
    v128.store(output + at, vouchFor(ordinary, value));
    left = v128.or(left, v128.not(ordinary));
  }
  return anyLane(left);
}
