// The formulas of the digamma kernel.
import { DIGAMMA_ASYMPTOTIC, DIGAMMA_ROWS } from "../../constants/_data/digamma.ts";
import {
  add,
  both,
  div,
  IS_DOUBLE,
  less,
  mul,
  mulAdd,
  splat,
  sub,
  where,
} from "../../constants/_simd/lanes.ts";
import { finishHalfLog, startHalfLog } from "../../constants/_simd/log.ts";
import { rowAt, rowEntry, rowPolynomial } from "../../constants/_simd/row.ts";
import { entry } from "../../constants/_simd/table.ts";
import type { Bits } from "../../constants/_simd/width.ts";
import { SINGLE_ROWS } from "./_data/digamma.ts";

const ROW_LENGTH: i32 = IS_DOUBLE ? 18 : 12;
/** Shifting by this leaves the exponent and the first two fraction bits. */
const QUARTER_SHIFT: i32 = IS_DOUBLE ? 50 : 21;
/** Without so many low bits, a float is short enough for exact products. */
const TAIL_BITS: i32 = IS_DOUBLE ? 27 : 12;
/** Where the table ends. */
export const ASYMPTOTIC_FROM: f64 = 64;

/** The two vectors between the halves of a logarithm. */
const LOG = memory.data(32, 16);

/** ψ(x) for 1 ≤ x < 64, and ψ(x + 1) for 0 < x < 1. */
export function fromTable(x: v128): v128 {
  const rows = IS_DOUBLE ? DIGAMMA_ROWS : SINGLE_ROWS;
  const shift = where(less(x, splat(1)), splat(1));
  const inTable = both(less(splat(0), x), less(x, splat(ASYMPTOTIC_FROM)));
  const index = v128.shr<Bits>(v128.sub<Bits>(add(x, shift), splat(1)), QUARTER_SHIFT);
  const row = rowAt(where(inTable, index), ROW_LENGTH);

  const t = sub(x, sub(rowEntry(rows, row, 0), shift)), head = headOf(t);
  const constant = rowEntry(rows, row, 1), slope = rowEntry(rows, row, 3);
  const linear = mul(slope, head), sum = add(constant, linear);
  const small = mulAdd(
    slope,
    sub(t, head),
    add(sub(linear, sub(sum, constant)), rowEntry(rows, row, 2)),
  );
  return add(sum, mulAdd(t, rowPolynomial(rows, row, 4, ROW_LENGTH - 4, t), small));
}

/** `value` - 1/x, with the reciprocal's rounding error taken in. */
export function lessReciprocal(value: v128, x: v128): v128 {
  const r = div(splat(1), x), rHead = headOf(r), xHead = headOf(x);
  const residual = sub(sub(splat(1), mul(rHead, xHead)), mul(rHead, sub(x, xHead)));
  return sub(sub(value, mul(r, residual)), rHead);
}

/** ψ(x) for x ≥ 64. */
export function asymptotic(x: v128): v128 {
  startHalfLog(LOG, x, sub(x, splat(1)));
  const r = div(splat(1), x), r2 = mul(r, r);
  let series = entry(DIGAMMA_ASYMPTOTIC, 0);
  if (IS_DOUBLE) {
    const last = mulAdd(r2, entry(DIGAMMA_ASYMPTOTIC, 3), entry(DIGAMMA_ASYMPTOTIC, 2));
    series = mulAdd(r2, mulAdd(r2, last, entry(DIGAMMA_ASYMPTOTIC, 1)), series);
  }
  return sub(mul(splat(2), finishHalfLog(LOG)), mul(r, mulAdd(r, series, splat(0.5))));
}

function headOf(x: v128): v128 {
  return v128.shl<Bits>(v128.shr<Bits>(x, TAIL_BITS), TAIL_BITS);
}
