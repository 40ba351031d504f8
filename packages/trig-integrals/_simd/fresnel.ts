// The Fresnel integrals of a chunk: the spiral first, as `fresnel/_spiral.ts` has it, and then the
// rows. Both are computed in every lane, since unsorted values would mispredict a branch.
import { CHUNK_BYTES, input, output, VECTOR_BYTES } from "../../constants/_simd/chunk.ts";
import {
  abs,
  add,
  both,
  choose,
  div,
  flipSign,
  IS_DOUBLE,
  less,
  mul,
  mulAdd,
  signOf,
  splat,
  sub,
} from "../../constants/_simd/lanes.ts";
import { toInteger, WHOLE } from "../../constants/_simd/row.ts";
import type { Table } from "../../constants/_simd/table.ts";
import type { Bits, Float } from "../../constants/_simd/width.ts";
import { lag, radius, sineTail } from "./_data/fresnel.ts";
import { locate, rowValue } from "./rows.ts";

const SPIRAL_FROM: f64 = 3, ROWS_PER_UNIT: f64 = 8;
/** From here on, both integrals round to 1/2. */
const SETTLED_FROM: f64 = IS_DOUBLE ? 2e16 : 4e7;
/** Splits a float into halves whose products are exact. */
const SPLITTER: f64 = IS_DOUBLE ? 134217729 : 4097;
const SIGN_BIT: i32 = IS_DOUBLE ? 63 : 31;

const angles: usize = memory.data(CHUNK_BYTES, 16), radii: usize = memory.data(CHUNK_BYTES, 16);

/** Fills the output with C on the spiral for a `delay` of 0 half turns, and with S for 1/2. */
export function onSpiral(end: usize, delay: f64): void {
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    // These forms of the minimum and the maximum let NaN through.
    const size = v128.pmax<Float>(abs(v128.load(input + at)), splat(SPIRAL_FROM));
    const x = v128.pmin<Float>(size, splat(SETTLED_FROM));
    const square = mul(x, x), high = leadingBits(x, SPLITTER), low = sub(x, high);
    const error = mulAdd(low, low, mulAdd(add(high, high), low, sub(mul(high, high), square)));
    const angle = sub(halfTurns(square), splat(delay)), angleLow = halfTurns(error);
    const shifted = add(add(angle, angleLow), splat(WHOLE));
    v128.store(angles + at, add(sub(angle, sub(shifted, splat(WHOLE))), angleLow));
    v128.store(radii + at, flipSign(div(splat(1), x), v128.shl<Bits>(shifted, SIGN_BIT)));
  }
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const inverse = v128.load(radii + at), u = mul(inverse, inverse), w = mul(u, u);
    v128.store(angles + at, sub(v128.load(angles + at), mul(u, lag(w))));
    v128.store(radii + at, mul(inverse, radius(w)));
  }
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const r = v128.load(angles + at), sine = mulAdd(r, splat(3), mul(r, sineTail(mul(r, r))));
    v128.store(output + at, mulAdd(v128.load(radii + at), sine, splat(0.5)));
  }
}

/** Puts the rows of `table`, which start at `from`, in the output, and gives it the sign of x. */
export function byRows(end: usize, table: Table, from: f64): void {
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const size = abs(v128.load(input + at));
    const inRows = both(less(splat(from), size), less(size, splat(SPIRAL_FROM)));
    const x = choose(inRows, size, splat(from));
    const index = v128.floor<Float>(mul(sub(x, splat(from)), splat(ROWS_PER_UNIT)));
    locate(table, at, toInteger(index), x);
  }
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at), isNear = less(abs(x), splat(SPIRAL_FROM));
    const value = choose(isNear, rowValue(table, at), v128.load(output + at));
    v128.store(output + at, flipSign(value, signOf(x)));
  }
}

/** x without its last k bits, where `splitter` is 2^k + 1. */
export function leadingBits(x: v128, splitter: f64): v128 {
  const scaled = mul(x, splat(splitter));
  return sub(scaled, sub(scaled, x));
}

/** `square`/2 less the nearest whole number of turns, exactly. */
function halfTurns(square: v128): v128 {
  const turns = mul(square, splat(0.25)), rest = sub(turns, v128.nearest<Float>(turns));
  return add(rest, rest);
}
