// Piecewise polynomials: each lane reads its own row of a table. Rows are read a whole vector at a
// time, which takes far fewer steps than a load of every coefficient.
import { add, IS_DOUBLE, mul, mulAdd, splat } from "./lanes.ts";
import type { Table } from "./table.ts";
import type { Bits, Float } from "./width.ts";

/** Adding this rounds to a whole number, and leaves that in the low bits. */
export const WHOLE: f64 = IS_DOUBLE ? 6755399441055744 : 12582912;

const LANES: i32 = IS_DOUBLE ? 2 : 4;

/** The integers that the whole, non-negative floats `x` stand for. */
export function toInteger(x: v128): v128 {
  return v128.sub<Bits>(add(x, splat(WHOLE)), splat(WHOLE));
}

/** The offsets in bytes of rows number `index`, each of `length` entries, in a table. */
export function rowAt(index: v128, length: i32): v128 {
  return i32x4.mul(index, i32x4.splat(length * (sizeof<Float>() as i32)));
}

/** Entry `k` of each lane's `row`. */
export function rowEntry(table: Table, row: v128, k: i32): v128 {
  const result = v128.load_splat<Float>(entryAddress(table, i32x4.extract_lane(row, 0), k));
  const third = entryAddress(table, i32x4.extract_lane(row, 2), k);
  if (IS_DOUBLE) return v128.load_lane<i64>(third, result, 1);
  const second = entryAddress(table, i32x4.extract_lane(row, 1), k);
  const fourth = entryAddress(table, i32x4.extract_lane(row, 3), k);
  const half = v128.load_lane<i32>(second, result, 1);
  return v128.load_lane<i32>(fourth, v128.load_lane<i32>(third, half, 2), 3);
}

/**
 * The polynomial in `t` whose `count` coefficients, constant term first, start at entry `k` of each
 * lane's `row`. `count` is a multiple of the number of lanes.
 */
export function rowPolynomial(table: Table, row: v128, k: i32, count: i32, t: v128): v128 {
  const first = entryAddress(table, i32x4.extract_lane(row, 0), k);
  const third = entryAddress(table, i32x4.extract_lane(row, 2), k);
  const t2 = mul(t, t);
  if (IS_DOUBLE) {
    const a = strands(first, count, i64x2.shuffle(t2, t2, 0, 0));
    const b = strands(third, count, i64x2.shuffle(t2, t2, 1, 1));
    return mulAdd(i64x2.shuffle(a, b, 1, 3), t, i64x2.shuffle(a, b, 0, 2));
  }
  const second = entryAddress(table, i32x4.extract_lane(row, 1), k);
  const fourth = entryAddress(table, i32x4.extract_lane(row, 3), k);
  const t4 = mul(t2, t2);
  return cubicAcross(
    strands(first, count, i32x4.shuffle(t4, t4, 0, 0, 0, 0)),
    strands(second, count, i32x4.shuffle(t4, t4, 1, 1, 1, 1)),
    strands(third, count, i32x4.shuffle(t4, t4, 2, 2, 2, 2)),
    strands(fourth, count, i32x4.shuffle(t4, t4, 3, 3, 3, 3)),
    t,
  );
}

/** For one row, lane j holds Σ c[j + m·LANES]·`power`^m. */
function strands(address: usize, count: i32, power: v128): v128 {
  let k = count - LANES;
  let sum = v128.load(address + k * sizeof<Float>());
  // @unroll
  while (k > 0) {
    k -= LANES;
    sum = mulAdd(sum, power, v128.load(address + k * sizeof<Float>()));
  }
  return sum;
}

/** In its four lanes, the cubics whose coefficients are `a`, `b`, `c` and `d`. */
function cubicAcross(a: v128, b: v128, c: v128, d: v128, t: v128): v128 {
  const abLow = i32x4.shuffle(a, b, 0, 4, 1, 5), abHigh = i32x4.shuffle(a, b, 2, 6, 3, 7);
  const cdLow = i32x4.shuffle(c, d, 0, 4, 1, 5), cdHigh = i32x4.shuffle(c, d, 2, 6, 3, 7);
  let sum = mulAdd(i64x2.shuffle(abHigh, cdHigh, 1, 3), t, i64x2.shuffle(abHigh, cdHigh, 0, 2));
  sum = mulAdd(sum, t, i64x2.shuffle(abLow, cdLow, 1, 3));
  return mulAdd(sum, t, i64x2.shuffle(abLow, cdLow, 0, 2));
}

function entryAddress(table: Table, row: i32, k: i32): usize {
  return (row as usize) + ((table as usize) + k * sizeof<Float>());
}
