// The steps of erf and erfc on a vector, by the methods of erf/_real_erf.ts and erf/_real_erfc.ts.
// Doubles read the scalar tables; singles have narrower rows, of four coefficients each.
import {
  abs,
  add,
  flipSign,
  IS_DOUBLE,
  mul,
  mulAdd,
  signOf,
  splat,
  sub,
} from "../../constants/_simd/lanes.ts";
import { rowAt, rowEntry, rowPolynomial, toInteger, WHOLE } from "../../constants/_simd/row.ts";
import type { Bits, Float } from "../../constants/_simd/width.ts";
import { ERF_END, ERF_ROWS, ERF_ROWS_PER_UNIT } from "../_data/erf.ts";
import { GAUSS_NODES, GAUSS_STEP_HEAD, GAUSS_STEP_TAIL, gaussTail } from "../_data/erfc.ts";
import { ERFCX_ROWS } from "../_data/erfcx.ts";
import {
  SINGLE_ERF_END,
  SINGLE_ERF_ROWS,
  SINGLE_ERF_ROWS_PER_UNIT,
  SINGLE_ERFC_END,
  SINGLE_ERFCX_ROWS,
  SINGLE_GAUSS_NODES,
  SINGLE_GAUSS_STEP_HEAD,
  SINGLE_GAUSS_STEP_TAIL,
  singleGaussTail,
} from "./_data/erf_single.ts";

const FRACTION_BITS: i32 = IS_DOUBLE ? 52 : 23;

/** Inside the last row, where erf x already rounds to 1. */
const ERF_LAST: f64 = (IS_DOUBLE ? ERF_END : SINGLE_ERF_END) - 0.001;
const ERF_PER_UNIT: f64 = IS_DOUBLE ? ERF_ROWS_PER_UNIT : SINGLE_ERF_ROWS_PER_UNIT;
const ERF_TERMS: i32 = IS_DOUBLE ? 10 : 4;

/** From here on erfc x rounds to 0. */
const ERFC_LAST: f64 = IS_DOUBLE ? 27.3 : SINGLE_ERFC_END;
const ERFCX_TERMS: i32 = IS_DOUBLE ? 12 : 4;
/** The bits of 1 + x below those that number its row. */
const ROW_SHIFT: i32 = FRACTION_BITS - (IS_DOUBLE ? 3 : 5);
/** Adding and subtracting this leaves half of a float's bits, so that the square is exact. */
const GRID: f64 = IS_DOUBLE ? 3221225472 : 49152;
const STEP_HEAD: f64 = IS_DOUBLE ? GAUSS_STEP_HEAD : SINGLE_GAUSS_STEP_HEAD;
const STEP_TAIL: f64 = IS_DOUBLE ? GAUSS_STEP_TAIL : SINGLE_GAUSS_STEP_TAIL;
/** 2^64. Results are built this much too large, so that no power of two is subnormal. */
const HEADROOM: f64 = 18446744073709551616.0;

/** erf x. */
export function erfOf(x: v128): v128 {
  const size = sizeUpTo(x, ERF_LAST), k = v128.floor<Float>(mul(size, splat(ERF_PER_UNIT)));
  const t = sub(size, mul(k, splat(1 / ERF_PER_UNIT))), row = rowAt(toInteger(k), ERF_TERMS);
  const rest = rowPolynomial(IS_DOUBLE ? ERF_ROWS : SINGLE_ERF_ROWS, row, 0, ERF_TERMS, t);
  return keepNaN(x, flipSign(add(v128.pmin<Float>(size, splat(1)), rest), signOf(x)));
}

/** Stores the head and the rest of erfcx |x|. */
export function storeErfcx(x: v128, headAt: usize, restAt: usize): void {
  const size = sizeUpTo(x, ERFC_LAST), table = IS_DOUBLE ? ERFCX_ROWS : SINGLE_ERFCX_ROWS;
  const index = v128.shr<Bits>(v128.sub<Bits>(add(size, splat(1)), splat(1)), ROW_SHIFT);
  const row = rowAt(index, 2 + ERFCX_TERMS);
  // The row's centre is in its number, which is quicker than reading it.
  const middle = v128.add<Bits>(splat(1), v128.splat<Bits>((1 as Bits) << (ROW_SHIFT - 1)));
  const centre = sub(v128.add<Bits>(v128.shl<Bits>(index, ROW_SHIFT), middle), splat(1));
  v128.store(headAt, rowEntry(table, row, 1));
  v128.store(restAt, rowPolynomial(table, row, 2, ERFCX_TERMS, sub(size, centre)));
}

/** With e^(-x²) = f·(1 + p), stores f·HEADROOM, which has half of a float's bits, and p. */
export function storeGaussian(x: v128, factorAt: usize, excessAt: usize): void {
  const size = sizeUpTo(x, ERFC_LAST), head = sub(add(size, splat(GRID)), splat(GRID));
  const shifted = mulAdd(mul(size, size), splat(64 * Math.LOG2E), splat(WHOLE));
  const n = sub(shifted, splat(WHOLE)), table = IS_DOUBLE ? GAUSS_NODES : SINGLE_GAUSS_NODES;
  const row = rowAt(v128.and(shifted, v128.splat<Bits>(63)), 2);
  const tails = mulAdd(n, splat(STEP_TAIL), rowEntry(table, row, 1));
  const small = mulAdd(sub(head, size), add(head, size), tails);
  const r = add(sub(mul(n, splat(STEP_HEAD)), mul(head, head)), small);
  const halvings = v128.shl<Bits>(v128.shr<Bits>(shifted, 6), FRACTION_BITS);
  v128.store(factorAt, mul(rowEntry(table, row, 0), v128.sub<Bits>(splat(HEADROOM), halvings)));
  v128.store(excessAt, mulAdd(mul(r, r), IS_DOUBLE ? gaussTail(r) : singleGaussTail(r), r));
}

/** erfc x, from what the two steps above stored. */
export function erfcOf(x: v128, head: v128, rest: v128, factor: v128, excess: v128): v128 {
  const scaled = mul(factor, mulAdd(add(head, rest), excess, rest));
  const tail = mul(mulAdd(factor, head, scaled), flipSign(splat(1 / HEADROOM), signOf(x)));
  return keepNaN(x, add(sub(splat(1), flipSign(splat(1), signOf(x))), tail));
}

/** min(|x|, `limit`), and `limit` for NaN, so that every lane has a row. */
function sizeUpTo(x: v128, limit: f64): v128 {
  return v128.pmin<Float>(splat(limit), abs(x));
}

function keepNaN(x: v128, result: v128): v128 {
  return v128.or(result, v128.ne<Float>(x, x));
}
