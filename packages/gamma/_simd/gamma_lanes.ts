// The steps of Γ on a vector of positive values. Doubles follow gamma/_positive.ts, with its
// coefficients. Singles overflow so early that rows of polynomials cover their whole range.
import { EXP_NODES, EXP_STEP_HEAD, EXP_STEP_TAIL } from "../../constants/_data/exp_extended.ts";
import {
  add,
  anyLane,
  both,
  choose,
  div,
  less,
  mul,
  mulAdd,
  splat,
  sub,
} from "../../constants/_simd/lanes.ts";
import { rowAt, rowEntry, rowPolynomial, toInteger, WHOLE } from "../../constants/_simd/row.ts";
import type { Bits, Float } from "../../constants/_simd/width.ts";
import { FACTORIALS } from "../_data/factorial.ts";
import {
  atanhTail,
  gammaDip,
  quickCorrection,
  STIRLING_HEAD,
  STIRLING_REST,
} from "../_data/gamma.ts";
import { SINGLE_GAMMA_HEADROOM, SINGLE_GAMMA_ROWS, WHOLE_LOGS } from "./_data/gamma_lanes.ts";

const MEDIUM_FROM: f64 = 10;
/** Γ has just overflowed here, in doubles and in singles. */
const OVERFLOWN: f64 = 171.625, SINGLE_OVERFLOWN: f64 = 35.05;
/** Adding and subtracting these rounds a double to a multiple of 1/16, and of 2^-20. */
const SIXTEENTHS: f64 = WHOLE / 16, GRID: f64 = WHOLE / 1048576;

/** Γ(x) for singles. Below 1 it is Γ(1 + x)/x. */
export function singleGamma(x: v128): v128 {
  const y = clamp(x, 0, SINGLE_OVERFLOWN), isLow = less(y, splat(1));
  const a = choose(isLow, y, sub(y, splat(1))), eighths = v128.nearest<Float>(mul(a, splat(8)));
  const row = rowAt(toInteger(eighths), 9), t = mulAdd(eighths, splat(-0.125), a);
  const value = add(
    rowEntry(SINGLE_GAMMA_ROWS, row, 0),
    rowPolynomial(SINGLE_GAMMA_ROWS, row, 1, 8, t),
  );
  return div(mul(value, splat(SINGLE_GAMMA_HEADROOM)), choose(isLow, y, splat(1)));
}

/** Whether a double goes by Stirling's series. */
export function isMedium(x: v128): v128 {
  return v128.ge<Float>(x, splat(MEDIUM_FROM));
}

/** Stores the head and the rest of log Γ(x), for medium doubles. */
export function storeLogGamma(x: v128, headAt: usize, restAt: usize): void {
  const y = clamp(x, MEDIUM_FROM, OVERFLOWN), n = roundTo(y, WHOLE), t = sub(y, n);
  const row = rowAt(toInteger(sub(n, splat(MEDIUM_FROM))), 2), log = rowEntry(WHOLE_LOGS, row, 0);
  const a = sub(y, splat(0.5)), aHead = roundTo(a, GRID);
  const s = div(t, add(y, n)), s2 = mul(s, s), r = div(splat(1), y);
  const tails = mulAdd(
    sub(a, aHead),
    log,
    mulAdd(a, rowEntry(WHOLE_LOGS, row, 1), splat(STIRLING_REST)),
  );
  const shift = mulAdd(mul(mul(a, s), s2), atanhTail(s2), mulAdd(s, sub(t, splat(1)), tails));
  v128.store(headAt, mulAdd(aHead, log, sub(splat(STIRLING_HEAD), n)));
  v128.store(restAt, mulAdd(r, quickCorrection(mul(r, r)), shift));
}

/** exp(`head` + `rest`) of doubles from 0 to just past overflow, as `expQuick` has it. */
export function expOf(head: v128, rest: v128): v128 {
  const shifted = mulAdd(add(head, rest), splat(64 * Math.LOG2E), splat(WHOLE));
  const n = sub(shifted, splat(WHOLE)), row = rowAt(v128.and(shifted, v128.splat<Bits>(63)), 2);
  const r = add(mulAdd(n, splat(-EXP_STEP_HEAD), head), mulAdd(n, splat(-EXP_STEP_TAIL), rest));
  const r2 = mul(r, r),
    last = mulAdd(r2, splat(1.0 / 720), mulAdd(r, splat(1.0 / 120), splat(1.0 / 24)));
  const excess = mulAdd(r2, mulAdd(r2, last, mulAdd(r, splat(1.0 / 6), splat(0.5))), r);
  const node = mul(rowEntry(EXP_NODES, row, 0), splat(1.0 / 16777216)),
    tail = rowEntry(EXP_NODES, row, 1);
  const value = add(node, mulAdd(add(node, tail), excess, tail));
  // Half the power of two, so that the last one before overflow is in range.
  const halfPower = i64x2.add(i64x2.shl(i64x2.shr_u(shifted, 6), 52), splat(0.5));
  return mul(add(value, value), halfPower);
}

/** Γ(x) for doubles, given the `medium` result from Stirling's series. */
export function mendSmallAndWhole(x: v128, medium: v128): v128 {
  const isSmall = both(less(splat(0), x), less(x, splat(MEDIUM_FROM)));
  const isWhole = both(v128.eq<Float>(x, roundTo(x, WHOLE)), less(x, splat(OVERFLOWN)));
  let result = medium;
  if (anyLane(isSmall)) result = choose(isSmall, smallGamma(x), result);
  if (anyLane(isWhole)) {
    const row = rowAt(toInteger(sub(clamp(x, 1, 171), splat(1))), 1);
    result = choose(isWhole, rowEntry(FACTORIALS, row, 0), result);
  }
  return result;
}

/** a(a - 1)…(1 + u)·Γ(1 + u) for a = x - 1 and its fraction u. Below 1 it is Γ(1 + x)/x. */
function smallGamma(x: v128): v128 {
  const isLow = less(x, splat(1)), a = choose(isLow, x, sub(x, splat(1)));
  const u = sub(a, v128.floor<Float>(a)), head = roundTo(a, SIXTEENTHS), tail = sub(a, head);
  let product = splat(1), rest = splat(0), k = 0;
  // @unroll
  while (k < 8) {
    const factor = sub(a, splat(k)), isNeeded = v128.ge<Float>(factor, splat(1));
    rest = choose(isNeeded, mulAdd(rest, factor, mul(product, tail)), rest);
    product = mul(product, choose(isNeeded, sub(factor, tail), splat(1)));
    k++;
  }
  const dip = mul(sub(u, mul(u, u)), gammaDip(sub(u, splat(0.5))));
  return div(add(product, sub(rest, mul(add(product, rest), dip))), choose(isLow, x, splat(1)));
}

/** x held between two bounds, and the lower for NaN, so that every lane has a row. */
function clamp(x: v128, least: f64, most: f64): v128 {
  return v128.pmin<Float>(splat(most), v128.pmax<Float>(splat(least), x));
}

function roundTo(x: v128, shifter: f64): v128 {
  return sub(add(x, splat(shifter)), splat(shifter));
}
