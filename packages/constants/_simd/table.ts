// An array of numbers imported from a `_data` folder reaches a kernel as a `Table`.
import { IS_DOUBLE, mul, mulAdd } from "./lanes.ts";
import type { Bits, Float } from "./width.ts";

/** Floats in linear memory: their number in the high half, their address in the low half. */
export type Table = u64;

/** The number of entries. */
export function lengthOf(table: Table): i32 {
  return (table >> 32) as i32;
}

/** Entry `k` in every lane. */
export function entry(table: Table, k: i32): v128 {
  return v128.load_splat<Float>(addressOf(table, k));
}

/**
 * Entry `index + offset`, lane by lane. `index` holds integers, and must be within the table even
 * in lanes whose result is dropped.
 */
export function lookup(table: Table, index: v128, offset: i32): v128 {
  let result = entry(table, offset + (v128.extract_lane<Bits>(index, 0) as i32));
  const second = addressOf(table, offset + (v128.extract_lane<Bits>(index, 1) as i32));
  result = v128.load_lane<Bits>(second, result, 1);
  if (IS_DOUBLE) return result;
  result = v128.load_lane<i32>(addressOf(table, offset + i32x4.extract_lane(index, 2)), result, 2);
  return v128.load_lane<i32>(addressOf(table, offset + i32x4.extract_lane(index, 3)), result, 3);
}

/** The polynomial with these `coefficients`, constant term first, by Horner's rule in x². */
export function polynomial(coefficients: Table, x: v128): v128 {
  const square = mul(x, x);
  let k = (lengthOf(coefficients) - 1) & ~1;
  let sum = k + 1 < lengthOf(coefficients) ? linear(coefficients, k, x) : entry(coefficients, k);
  // @unroll
  while (k > 0) {
    k -= 2;
    sum = mulAdd(sum, square, linear(coefficients, k, x));
  }
  return sum;
}

/** t + t³ P(t²), where P has the coefficients `tail`. */
export function oddSeries(tail: Table, t: v128): v128 {
  const square = mul(t, t);
  return mulAdd(mul(t, square), polynomial(tail, square), t);
}

function linear(coefficients: Table, k: i32, x: v128): v128 {
  return mulAdd(entry(coefficients, k + 1), x, entry(coefficients, k));
}

function addressOf(table: Table, k: i32): usize {
  return (table as usize) + k * sizeof<Float>();
}
