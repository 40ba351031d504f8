// Re Li_n(x) for n = 2, 3 and 4, by the methods of li/_real.ts.
//
// - -7 < x < 15/16: x times a piecewise polynomial.
// - Next to 1, next to the zero, and not finite: the scalar function.
// - Elsewhere: the inversion formula.
import {
  CHUNK_BYTES,
  endOf,
  input,
  output,
  VECTOR_BYTES,
  vouchFor,
} from "../../constants/_simd/chunk.ts";
import { abs, anyLane, both, choose, less, splat, sub } from "../../constants/_simd/lanes.ts";
import type { Table } from "../../constants/_simd/table.ts";
import type { Float } from "../../constants/_simd/width.ts";
import {
  addInverse,
  storeLog,
  storePolynomial,
  storeRatio,
  TABLE_FROM,
  timesRatio,
} from "./li_real_lanes.ts";

/** The table ends at this value of 1 - x. */
const TABLE_BELOW: f64 = 8;
/** From here on 1/x is in the table. */
const INVERSION_FROM: f64 = 1.07;
/** Closer to the zero than this part of it, the inversion formula needs a longer logarithm. */
const ZERO_REACH: f64 = 0.25;

const heads: usize = memory.data(CHUNK_BYTES / 2, 16);
const rests: usize = memory.data(CHUNK_BYTES / 2, 16);

/** Computes `count` values from the tables of one order, and tells whether it has left any. */
export function realLi(
  n: i32,
  ratio: Table,
  negative: Table,
  positive: Table,
  zero: f64,
  count: i32,
): bool {
  const end = endOf(count);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at), inTable = isInTable(x);
    if (anyLane(inTable)) storeRatio(ratio, x, inTable, heads + at, rests + at);
  }
  let left = splat(0), far = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at), inTable = isInTable(x);
    const value = timesRatio(x, v128.load(heads + at), v128.load(rests + at));
    v128.store(output + at, vouchFor(inTable, value));
    left = v128.or(left, v128.not(inTable));
    far = v128.or(far, isFar(x));
  }
  return anyLane(far) ? invert(n, ratio, negative, positive, zero, end) : anyLane(left);
}

function invert(
  n: i32,
  ratio: Table,
  negative: Table,
  positive: Table,
  zero: f64,
  end: usize,
): bool {
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at);
    if (anyLane(isFar(x))) storeLog(abs(x), heads + at, rests + at);
  }
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at);
    if (anyLane(isFar(x))) storePolynomial(n, negative, positive, x, heads + at, rests + at);
  }
  let left = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at);
    const clearOfZero = less(splat(ZERO_REACH * zero), abs(sub(x, splat(zero))));
    const inverted = both(isFar(x), both(clearOfZero, less(abs(x), splat(Infinity))));
    let value = v128.load(output + at);
    if (anyLane(inverted)) {
      const head = v128.load(heads + at), rest = v128.load(rests + at);
      value = choose(inverted, addInverse(n, ratio, x, inverted, head, rest), value);
      v128.store(output + at, value);
    }
    left = v128.or(left, v128.ne<Float>(value, value));
  }
  return anyLane(left);
}

function isInTable(x: v128): v128 {
  const distance = sub(splat(1), x);
  return both(less(splat(TABLE_FROM), distance), less(distance, splat(TABLE_BELOW)));
}

/** The lanes beyond the table for which 1/x is in it. */
function isFar(x: v128): v128 {
  const below = v128.le<Float>(splat(TABLE_BELOW), sub(splat(1), x));
  return v128.or(below, less(splat(INVERSION_FROM), x));
}
