// The real Ci: the rows first, and then smaller and larger values if there are any. Zeros,
// subnormals, negative values, NaN and angles too large to reduce are left to the scalar function.
import { HALF_LOG_2, HALF_LOG_2_LOW } from "../../constants/_simd/_data/elementary.ts";
import { endOf, input, output, VECTOR_BYTES, vouchFor } from "../../constants/_simd/chunk.ts";
import {
  add,
  anyLane,
  both,
  choose,
  IS_DOUBLE,
  less,
  mul,
  mulAdd,
  neg,
  splat,
  sub,
} from "../../constants/_simd/lanes.ts";
import { toInteger, WHOLE } from "../../constants/_simd/row.ts";
import type { Bits, Float } from "../../constants/_simd/width.ts";
import { evenTail } from "../_data/series.ts";
import { CI_TABLE } from "./_data/sine.ts";
import { AUXILIARIES_FROM, ciByAuxiliaries, harmless, isBeyondRows } from "./auxiliaries.ts";
import { locate, rowValue } from "./rows.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

const FRACTION_BITS: i32 = IS_DOUBLE ? 52 : 23;
const LEAST_NORMAL: f64 = IS_DOUBLE ? 2.2250738585072014e-308 : 1.1754943508222875e-38;
const ROWS_FROM: f64 = 0.25;
/** The rows are eighths of a binade at first, and from this x and this row on have width 1. */
const EVEN_FROM: f64 = 8, FIRST_EVEN_ROW: f64 = 40;

/** Computes Ci of `count` values, and returns whether any is left. */
export function run(count: i32): bool {
  return byRows(endOf(count)) && outsideRows(endOf(count));
}

/** Returns whether any value is left. */
function byRows(end: usize): bool {
  let left = splat(0), served = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const given = v128.load(input + at);
    const inRows = both(
      v128.ge<Float>(given, splat(ROWS_FROM)),
      less(given, splat(AUXILIARIES_FROM)),
    );
    const x = choose(inRows, given, splat(ROWS_FROM));
    const even = toInteger(add(v128.floor<Float>(x), splat(FIRST_EVEN_ROW - EVEN_FROM)));
    locate(CI_TABLE, at, choose(less(x, splat(EVEN_FROM)), eighthBinade(x), even), x);
    v128.store(output + at, vouchFor(inRows, splat(0)));
    left = v128.or(left, v128.not(inRows));
    served = v128.or(served, inRows);
  }
  if (!anyLane(served)) return true;
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    v128.store(output + at, v128.or(v128.load(output + at), rowValue(CI_TABLE, at)));
  }
  return anyLane(left);
}

/** Returns whether any value is still left. */
function outsideRows(end: usize): bool {
  let left = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    let ci = v128.load(output + at);
    if (!anyLane(v128.ne<Float>(ci, ci))) continue;
    const x = v128.load(input + at), isBeyond = isBeyondRows(x);
    const isBelow = both(less(splat(LEAST_NORMAL), x), less(x, splat(ROWS_FROM)));
    if (anyLane(isBelow)) ci = choose(isBelow, belowRows(at, x), ci);
    if (anyLane(isBeyond)) ci = choose(isBeyond, ciByAuxiliaries(harmless(isBeyond, x)), ci);
    v128.store(output + at, ci);
    left = v128.or(left, v128.ne<Float>(ci, ci));
  }
  return anyLane(left);
}

/**
 * With x = m/2^k for an m in the first binade of the rows, Ci(x) = Ci(m) - k log 2 + E(x) - E(m),
 * where E is Ci's power series. So the rows stand in for an extended logarithm.
 */
function belowRows(at: usize, x: v128): v128 {
  const m = v128.or(v128.andnot(x, splat(-Infinity)), splat(ROWS_FROM));
  const steps = v128.shr<Bits>(v128.sub<Bits>(m, x), FRACTION_BITS);
  const k = sub(v128.add<Bits>(steps, splat(WHOLE)), splat(WHOLE));
  locate(CI_TABLE, at, eighthBinade(m), m);
  const rest = mulAdd(k, splat(-2 * HALF_LOG_2_LOW), sub(powerSeries(x), powerSeries(m)));
  return mulAdd(k, splat(-2 * HALF_LOG_2), add(rowValue(CI_TABLE, at), rest));
}

/** Ci(x) - γ - log x. */
function powerSeries(x: v128): v128 {
  const u = neg(mul(x, x));
  return mul(u, evenTail(u));
}

/** Which eighth of a binade holds x, counted from where the rows start. */
function eighthBinade(x: v128): v128 {
  return v128.shr<Bits>(v128.sub<Bits>(x, splat(ROWS_FROM)), FRACTION_BITS - 3);
}
