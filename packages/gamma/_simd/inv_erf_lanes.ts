// The central rows of erf/_inverse.ts on a vector. Values outside them give NaN.
import { vouchFor } from "../../constants/_simd/chunk.ts";
import {
  abs,
  both,
  IS_DOUBLE,
  less,
  mul,
  mulAdd,
  splat,
  sub,
  where,
} from "../../constants/_simd/lanes.ts";
import { highPart } from "../../constants/_simd/log_split.ts";
import { rowAt, rowEntry, rowPolynomial } from "../../constants/_simd/row.ts";
import type { Bits, Float } from "../../constants/_simd/width.ts";
import { CENTRAL_ROWS, TAIL_BELOW } from "../_data/inv_erf.ts";
import { SINGLE_CENTRAL_ROWS } from "./_data/erf_single.ts";

const TERMS: i32 = IS_DOUBLE ? 12 : 4;
/** The bits of q below those that number its row. */
const ROW_SHIFT: i32 = IS_DOUBLE ? 52 - 3 : 23 - 4;

/** invErf p. */
export function invErfOf(p: v128): v128 {
  // q may be rounded, but 1 minus the row's centre is not.
  const q = sub(splat(1), abs(p)), t = sub(sub(splat(1), centreOf(q)), abs(p));
  return timesRow(p, sub(p, highPart(p)), q, t);
}

/** invErfc q. */
export function invErfcOf(q: v128): v128 {
  // p may be rounded, but what its head lacks of 1 - q is not.
  const p = sub(splat(1), q), lesser = v128.pmin<Float>(q, sub(splat(2), q));
  return timesRow(p, sub(sub(splat(1), highPart(p)), q), lesser, sub(lesser, centreOf(lesser)));
}

/** The centre of the row of q is in its bits, which is quicker than reading it. */
function centreOf(q: v128): v128 {
  const start = v128.shl<Bits>(v128.shr<Bits>(q, ROW_SHIFT), ROW_SHIFT);
  return v128.or(start, v128.splat<Bits>((1 as Bits) << (ROW_SHIFT - 1)));
}

/** The high part of `p` and `pTail`, times the row of `q` at `t`. */
function timesRow(p: v128, pTail: v128, q: v128, t: v128): v128 {
  const table = IS_DOUBLE ? CENTRAL_ROWS : SINGLE_CENTRAL_ROWS;
  const inRows = both(less(splat(TAIL_BELOW), q), less(q, splat(1)));
  const index = v128.shr<Bits>(v128.sub<Bits>(q, splat(TAIL_BELOW)), ROW_SHIFT);
  const row = rowAt(where(inRows, index), 2 + TERMS), head = rowEntry(table, row, 1);
  const rest = mulAdd(pTail, head, mul(p, rowPolynomial(table, row, 2, TERMS, t)));
  return vouchFor(inRows, mulAdd(highPart(p), head, rest));
}
