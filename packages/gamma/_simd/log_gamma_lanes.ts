// The steps of log Γ on a vector of positive values, by the methods of gamma/_real_log_gamma.ts.
import {
  add,
  both,
  choose,
  div,
  IS_DOUBLE,
  less,
  mul,
  mulAdd,
  splat,
  sub,
  where,
} from "../../constants/_simd/lanes.ts";
import { highPart, logHead, logRest } from "../../constants/_simd/log_split.ts";
import { rowAt, rowEntry, rowPolynomial } from "../../constants/_simd/row.ts";
import type { Bits, Float } from "../../constants/_simd/width.ts";
import { STIRLING_HEAD, STIRLING_REST } from "../_data/gamma.ts";
import { LOG_GAMMA_ROWS } from "../_data/log_gamma.ts";
import { SINGLE_LOG_GAMMA_ROWS } from "./_data/gamma_lanes.ts";

const ROWS_FROM: f64 = 0.96875, ROWS_UP_TO: f64 = 256;
const TERMS: i32 = IS_DOUBLE ? 12 : 8;
/** The bits of x below those that number its row. */
const ROW_SHIFT: i32 = (IS_DOUBLE ? 52 : 23) - 3;
/** Between this and its reciprocal, nothing overflows or is subnormal. */
const LARGEST: f64 = IS_DOUBLE ? 1e290 : 1e30;

/** Whether the kernel has a result for x. */
export function isCovered(x: v128): v128 {
  return both(less(splat(1 / LARGEST), x), less(x, splat(LARGEST)));
}

/** Whether `storeRow` gives that result. */
export function isInRows(x: v128): v128 {
  return both(less(splat(ROWS_FROM), x), less(x, splat(ROWS_UP_TO)));
}

/** Stores the head and the rest of log Γ(x), or of log Γ(1 + x) below the rows. */
export function storeRow(x: v128, headAt: usize, restAt: usize): void {
  // Clamped, NaN too, so that every lane has a row.
  const y = v128.pmin<Float>(splat(ROWS_UP_TO), v128.pmax<Float>(splat(0), x));
  const shift = where(v128.le<Float>(y, splat(ROWS_FROM)), splat(1));
  const half = v128.splat<Bits>((1 as Bits) << (ROW_SHIFT - 1));
  const index = v128.shr<Bits>(
    v128.sub<Bits>(v128.add<Bits>(add(y, shift), half), splat(1)),
    ROW_SHIFT,
  );
  // The row's centre is in its number, which is quicker than reading it.
  const t = sub(y, sub(v128.add<Bits>(v128.shl<Bits>(index, ROW_SHIFT), splat(1)), shift));
  const table = IS_DOUBLE ? LOG_GAMMA_ROWS : SINGLE_LOG_GAMMA_ROWS, row = rowAt(index, 3 + TERMS);
  const value = rowEntry(table, row, 1), slope = rowEntry(table, row, 2), tHead = highPart(t);
  const linear = mul(slope, tHead), sum = add(value, linear);
  const errors = mulAdd(slope, sub(t, tHead), sub(linear, sub(sum, value)));
  v128.store(headAt, sum);
  v128.store(restAt, add(errors, rowPolynomial(table, row, 3, TERMS, t)));
}

/** log Γ(x) on either side of the rows, given what `storeRow` stored. */
export function outsideRows(x: v128, head: v128, rest: v128): v128 {
  const log = logHead(x), tail = logRest(x), difference = sub(head, log);
  const below = add(difference, sub(add(sub(head, add(difference, log)), rest), tail));
  return choose(less(x, splat(1)), below, byStirling(x, sub(log, splat(1)), tail));
}

/** (x - ½)(log x - 1) + (log √(2π) - ½) + the correction, for log x - 1 = `factor` + `tail`. */
function byStirling(x: v128, factor: v128, tail: v128): v128 {
  const xHead = highPart(x), head = highPart(factor);
  // Capped where the correction no longer counts, so that its square stays normal.
  const r = div(splat(1), v128.pmin<Float>(splat(1e15), x));
  const correction = mul(r, mulAdd(mul(r, r), splat(-1.0 / 360), splat(1.0 / 12)));
  const small = add(correction, splat((STIRLING_HEAD - 0.5) + STIRLING_REST));
  const rest = mulAdd(sub(x, splat(0.5)), add(sub(factor, head), tail), small);
  return mulAdd(xHead, head, mulAdd(sub(sub(x, xHead), splat(0.5)), head, rest));
}
