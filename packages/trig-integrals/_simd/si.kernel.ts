// The real Si: the rows first, and then the auxiliary functions if any value needs them.
// NaN and angles too large to reduce are left to the scalar function.
import { endOf, input, output, VECTOR_BYTES, vouchFor } from "../../constants/_simd/chunk.ts";
import {
  abs,
  anyLane,
  choose,
  flipSign,
  less,
  signOf,
  splat,
  where,
} from "../../constants/_simd/lanes.ts";
import { toInteger } from "../../constants/_simd/row.ts";
import type { Float } from "../../constants/_simd/width.ts";
import { SI_TABLE } from "./_data/sine.ts";
import { AUXILIARIES_FROM, harmless, isBeyondRows, siByAuxiliaries } from "./auxiliaries.ts";
import { locate, rowValue } from "./rows.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

/** Computes Si of `count` values, and returns whether any is left. */
export function run(count: i32): bool {
  return byRows(endOf(count)) && beyondRows(endOf(count));
}

/** Returns whether any value is left. */
function byRows(end: usize): bool {
  let left = splat(0), served = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at), inRows = less(abs(x), splat(AUXILIARIES_FROM));
    const size = where(inRows, abs(x));
    locate(SI_TABLE, at, toInteger(v128.floor<Float>(size)), size);
    v128.store(output + at, vouchFor(inRows, signOf(x)));
    left = v128.or(left, v128.not(inRows));
    served = v128.or(served, inRows);
  }
  if (!anyLane(served)) return true;
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    // The output so far is a sign or a NaN, and the rows are positive.
    v128.store(output + at, v128.or(v128.load(output + at), rowValue(SI_TABLE, at)));
  }
  return anyLane(left);
}

/** Returns whether any value is still left. */
function beyondRows(end: usize): bool {
  let left = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at), isBeyond = isBeyondRows(abs(x));
    let si = v128.load(output + at);
    if (anyLane(isBeyond)) {
      si = choose(isBeyond, flipSign(siByAuxiliaries(harmless(isBeyond, abs(x))), signOf(x)), si);
      v128.store(output + at, si);
    }
    left = v128.or(left, v128.ne<Float>(si, si));
  }
  return anyLane(left);
}
