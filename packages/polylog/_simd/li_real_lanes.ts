// The formulas of the real kernels, as li/_row.ts and li/_inversion.ts explain them. Doubles read
// the scalar tables; singles have narrower rows, of a head and a cubic.
import {
  abs,
  add,
  choose,
  div,
  IS_DOUBLE,
  less,
  mul,
  mulAdd,
  neg,
  splat,
  sub,
  where,
} from "../../constants/_simd/lanes.ts";
import { logHead, logRest } from "../../constants/_simd/log_split.ts";
import { rowAt, rowEntry, rowPolynomial } from "../../constants/_simd/row.ts";
import { entry, type Table } from "../../constants/_simd/table.ts";
import type { Bits } from "../../constants/_simd/width.ts";

/** The table starts at this value of 1 - x. */
export const TABLE_FROM: f64 = 0.0625;

const PRECISION: i32 = IS_DOUBLE ? 53 : 24;
const ROW_LENGTH: i32 = IS_DOUBLE ? 15 : 5;
/** Where a row has its head. */
const HEAD: i32 = IS_DOUBLE ? 1 : 0;
/** The bits of 1 - x below those that number its row. */
const ROW_SHIFT: i32 = PRECISION - (IS_DOUBLE ? 3 : 5);
/** The product of two heads of so many bits is exact. */
const HALF_BITS: i32 = PRECISION / 2;
/** That of two such heads and the leading coefficient of the inversion formula is exact. */
const SHORT_BITS: i32 = (PRECISION - 8) / 2;
/** Below this, Li_n(x) rounds to x. */
const LINEAR_BELOW: f64 = 0.25 / (((1 as i64) << PRECISION - 1) as f64);
/** Beyond this, Li_n(1/x) does not show in the result. */
const INVERSE_NEGLIGIBLE_FROM: f64 = 1e17;
/** Adding and subtracting this rounds a logarithm so that its square is exact. */
const LOG_GRID: f64 = IS_DOUBLE ? 103079215104 : 393216;

/** Stores the head and the rest of Li_n(x)/x in the lanes `inTable`. */
export function storeRatio(
  ratio: Table,
  x: v128,
  inTable: v128,
  headAt: usize,
  restAt: usize,
): void {
  const row = rowOf(x, inTable);
  v128.store(headAt, rowEntry(ratio, row, HEAD));
  v128.store(restAt, rowRest(ratio, row, sub(x, centreOf(x))));
}

/** Li_n(x), from what `storeRatio` stored. */
export function timesRatio(x: v128, head: v128, rest: v128): v128 {
  const xHead = leading(x, HALF_BITS);
  const value = mulAdd(xHead, head, mulAdd(sub(x, xHead), head, mul(x, rest)));
  return choose(less(abs(x), splat(LINEAR_BELOW)), x, value);
}

/** Stores log x as a head whose square is exact, and a rest. */
export function storeLog(x: v128, headAt: usize, restAt: usize): void {
  const log = logHead(x), rest = logRest(x);
  const head = sub(add(add(log, rest), splat(LOG_GRID)), splat(LOG_GRID));
  v128.store(headAt, head);
  v128.store(restAt, add(sub(log, head), rest));
}

/** Replaces the stored L = log|x| by the inversion formula's k(L² - a) times 1, L or L² - b. */
export function storePolynomial(
  n: i32,
  negative: Table,
  positive: Table,
  x: v128,
  headAt: usize,
  restAt: usize,
): void {
  const log = v128.load(headAt), logTail = v128.load(restAt), below = less(x, splat(0));
  const square = mul(log, log), squareRest = mul(logTail, add(add(log, log), logTail));
  const u = sub(square, choose(below, entry(negative, 2), entry(positive, 2)));
  const uRest = sub(squareRest, choose(below, entry(negative, 3), entry(positive, 3)));
  let head = leading(u, SHORT_BITS), rest = add(sub(u, head), uRest);
  if (n > 2) {
    const v = n === 3 ? log : sub(square, choose(below, entry(negative, 4), entry(positive, 4)));
    const vRest = n === 3
      ? logTail
      : sub(squareRest, choose(below, entry(negative, 5), entry(positive, 5)));
    const vHead = leading(v, SHORT_BITS);
    rest = mulAdd(head, add(sub(v, vHead), vRest), mul(rest, add(v, vRest)));
    head = mul(head, vHead);
  }
  const k = entry(positive, 0), kRest = entry(positive, 1);
  v128.store(headAt, mul(k, head));
  v128.store(restAt, mulAdd(kRest, head, mul(add(k, kRest), rest)));
}

/** `head` + `rest` - (-1)^n Li_n(1/x) in the lanes `inverted`. */
export function addInverse(
  n: i32,
  ratio: Table,
  x: v128,
  inverted: v128,
  head: v128,
  rest: v128,
): v128 {
  const limit = splat(INVERSE_NEGLIGIBLE_FROM), y = choose(less(abs(x), limit), x, limit);
  const w = div(splat(1), y), wHead = leading(w, HALF_BITS), yHead = leading(y, HALF_BITS);
  const wRest = mul(w, sub(sub(splat(1), mul(wHead, yHead)), mul(wHead, sub(y, yHead))));
  const row = rowOf(w, inverted), factor = rowEntry(ratio, row, HEAD);
  const tail = mul(w, rowRest(ratio, row, add(sub(wHead, centreOf(w)), wRest)));
  const term = withSign(n, mul(wHead, factor)), termRest = withSign(n, mulAdd(wRest, factor, tail));

  const sum = add(head, term), rounded = sub(sum, head);
  const error = add(sub(head, sub(sum, rounded)), sub(term, rounded));
  return add(sum, add(add(error, termRest), rest));
}

function withSign(n: i32, x: v128): v128 {
  return n === 3 ? x : neg(x);
}

/** The row of x in the lanes `wanted`, and the first row in the others. */
function rowOf(x: v128, wanted: v128): v128 {
  const index = v128.shr<Bits>(v128.sub<Bits>(sub(splat(1), x), splat(TABLE_FROM)), ROW_SHIFT);
  return rowAt(where(wanted, index), ROW_LENGTH);
}

/** The centre of that row, which is quicker to form than to read. */
function centreOf(x: v128): v128 {
  const start = leading(sub(splat(1), x), PRECISION - ROW_SHIFT);
  return sub(splat(1), v128.or(start, v128.splat<Bits>((1 as Bits) << (ROW_SHIFT - 1))));
}

/** The polynomial of a row at the distance `t` from its centre, less its head. */
function rowRest(ratio: Table, row: v128, t: v128): v128 {
  if (!IS_DOUBLE) return rowPolynomial(ratio, row, 1, 4, t);
  return mulAdd(t, rowPolynomial(ratio, row, 3, 12, t), rowEntry(ratio, row, 2));
}

/** `x` cut off after so many significant bits. */
function leading(x: v128, bits: i32): v128 {
  return v128.and(x, v128.splat<Bits>(~(0 as Bits) << (PRECISION - bits)));
}
