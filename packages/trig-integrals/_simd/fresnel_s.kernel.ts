// The Fresnel integral S. Values whose cube is close to underflow are left to the scalar function.
import { endOf, input, output, VECTOR_BYTES, vouchFor } from "../../constants/_simd/chunk.ts";
import {
  abs,
  add,
  anyLane,
  choose,
  IS_DOUBLE,
  less,
  mul,
  mulAdd,
  splat,
  sub,
} from "../../constants/_simd/lanes.ts";
import { CUBIC, CUBIC_LOW, cubicTail } from "../_data/fresnel_s.ts";
import { S_TABLE } from "./_data/fresnel.ts";
import { byRows, leadingBits, onSpiral } from "./fresnel.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

const ROWS_FROM: f64 = 0.5;
const SERIES_FROM: f64 = IS_DOUBLE ? 1e-90 : 1e-10;
/** Leaves a third of a float's bits, so that the cube is exact. */
const THIRD_SPLITTER: f64 = IS_DOUBLE ? 68719476737 : 65537;

/** Computes S of `count` values, and returns whether any is left. */
export function run(count: i32): bool {
  const end = endOf(count);
  onSpiral(end, 0.5);
  byRows(end, S_TABLE, ROWS_FROM);
  let left = splat(0);
  for (let at: usize = 0; at < end; at += VECTOR_BYTES) {
    const x = v128.load(input + at), isTiny = less(abs(x), splat(SERIES_FROM));
    const s = choose(less(abs(x), splat(ROWS_FROM)), bySeries(x), v128.load(output + at));
    v128.store(output + at, vouchFor(v128.not(isTiny), s));
    left = v128.or(left, isTiny);
  }
  return anyLane(left);
}

/** x³ times a polynomial in x⁴. That starts with π/6, so nearly all is half of an exact cube. */
function bySeries(x: v128): v128 {
  const high = leadingBits(x, THIRD_SPLITTER), low = sub(x, high);
  const cube = mul(mul(high, high), high);
  const cubeLow = mul(low, mulAdd(mul(splat(3), high), x, mul(low, low)));
  const square = mul(x, x), fourth = mul(square, square);
  const excess = mulAdd(fourth, cubicTail(fourth), splat((CUBIC - 0.5) + CUBIC_LOW));
  return mulAdd(splat(0.5), cube, mulAdd(splat(0.5), cubeLow, mul(add(cube, cubeLow), excess)));
}
