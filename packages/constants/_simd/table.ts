// An array of numbers imported from a `_data` folder reaches a kernel as a `Table`.
import { mul, mulAdd } from "./lanes.ts";
import type { Float } from "./width.ts";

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
