// ψ(x), by the methods of the scalar function.
//
// - 1 ≤ x < 64: a polynomial for each quarter of a binade.
// - 0 < x < 1: ψ(x + 1) - 1/x.
// - x ≥ 64: the asymptotic series.
// - Negative and extreme x: the scalar function.
import { endOf, input, output, VECTOR_BYTES, vouchFor } from "../../constants/_simd/chunk.ts";
import { anyLane, both, choose, IS_DOUBLE, less, splat } from "../../constants/_simd/lanes.ts";
import { asymptotic, ASYMPTOTIC_FROM, fromTable, lessReciprocal } from "./digamma_lanes.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

/** Between this and its reciprocal, no step leaves the normal numbers. */
const HUGE: f64 = IS_DOUBLE ? 1e140 : 1e16;

/** Computes ψ of `count` values, and leaves the negative and extreme ones to the plain loop. */
export function run(count: i32): bool {
  const end = endOf(count);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at);
    if (anyLane(less(splat(0), x))) v128.store(output + at, fromTable(x));
  }
  let left = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at);
    const small = less(x, splat(1)), large = v128.not(less(x, splat(ASYMPTOTIC_FROM)));
    if (!anyLane(v128.or(small, large))) continue;
    let value = v128.load(output + at);
    if (anyLane(both(small, less(splat(0), x)))) {
      value = choose(small, lessReciprocal(value, x), value);
    }
    if (anyLane(large)) value = choose(large, asymptotic(x), value);
    const ordinary = both(less(splat(1 / HUGE), x), less(x, splat(HUGE)));
    v128.store(output + at, vouchFor(ordinary, value));
    left = v128.or(left, v128.not(ordinary));
  }
  return anyLane(left);
}
