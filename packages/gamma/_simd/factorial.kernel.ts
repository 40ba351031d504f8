import { endOf, input, output, VECTOR_BYTES, vouchFor } from "../../constants/_simd/chunk.ts";
import { anyLane, both, less, splat, where } from "../../constants/_simd/lanes.ts";
import { rowAt, rowEntry, toInteger } from "../../constants/_simd/row.ts";
import { lengthOf } from "../../constants/_simd/table.ts";
import type { Float } from "../../constants/_simd/width.ts";
import { FACTORIALS } from "../_data/factorial.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

/** Looks up the factorials of `count` values, and leaves those not in the table to the plain loop. */
export function run(count: i32): bool {
  let left = splat(0);
  for (let at: usize = 0; at < endOf(count); at += VECTOR_BYTES) {
    const n = v128.load(input + at), whole = v128.eq<Float>(n, v128.nearest<Float>(n));
    const listed = both(whole, both(less(splat(-1), n), less(n, splat(lengthOf(FACTORIALS)))));
    const row = rowAt(toInteger(where(listed, n)), 1);
    v128.store(output + at, vouchFor(listed, rowEntry(FACTORIALS, row, 0)));
    left = v128.or(left, v128.not(listed));
  }
  return anyLane(left);
}
