// Li_n(z) for n = 2, 3, 4, a constant in each kernel.
//
// - Near 1, where Re z > 1/2 and |1 - z| < 1: the series in μ = log z, with its term in log(-μ).
// - Elsewhere in the unit disc: the series in u = -log(1 - z).
// - Elsewhere outside it: that series at 1/z, and the inversion formula in log(-z).
// - On the real axis, where signed zeros matter, and for extreme parts: the scalar function.
//
// Every region takes two logarithms, and |u| and |μ| stay below π/3. The work is done in short
// passes over the chunk, so that the processor overlaps the long dependency chains of neighbours.
import { CHUNK_BYTES, endOf, vouchFor } from "../../constants/_simd/chunk.ts";
import {
  inputIm,
  inputRe,
  loadIm,
  loadRe,
  norm,
  PAIR_BYTES,
  storeOutput,
  storePair,
} from "../../constants/_simd/complex.ts";
import { enterForLog, takeLogs } from "../../constants/_simd/complex_log.ts";
import {
  abs,
  add,
  anyLane,
  both,
  choose,
  flipSign,
  IS_DOUBLE,
  less,
  mul,
  mulAdd,
  neg,
  splat,
  sub,
  unless,
  where,
} from "../../constants/_simd/lanes.ts";
import { storeInverted, storeNearOne, storeSeries } from "./li_formulas.ts";

/** Parts between this and its reciprocal have squares well within the normal numbers. */
const HUGE: f64 = IS_DOUBLE ? 1e140 : 1e16;

/** log z near 1, and log(-z) elsewhere. */
const FIRST_LOG = memory.data(CHUNK_BYTES, 16);
/** log(-μ) near 1, and log(1 - z) elsewhere. */
const SECOND_LOG = memory.data(CHUNK_BYTES, 16);
/** First u, then the series in u. */
const SERIES = memory.data(CHUNK_BYTES, 16);
/** One pair: the value by the formula of a single region. */
const CANDIDATE = memory.data(PAIR_BYTES as i32, 16);

/** Computes Li_n for `count` values, and tells whether any is left to the scalar function. */
export function complexLi(n: i32, count: i32): bool {
  const end = endOf(2 * count);
  for (let at: usize = 0; at < end; at += PAIR_BYTES) enterFirstLog(at);
  takeLogs(FIRST_LOG, end);
  for (let at: usize = 0; at < end; at += PAIR_BYTES) enterSecondLog(at);
  takeLogs(SECOND_LOG, end);
  for (let at: usize = 0; at < end; at += PAIR_BYTES) storeU(at);
  for (let at: usize = 0; at < end; at += PAIR_BYTES) {
    storeSeries(SERIES + at, n, loadRe(SERIES + at), loadIm(SERIES + at));
  }
  let left = splat(0);
  for (let at: usize = 0; at < end; at += PAIR_BYTES) {
    left = v128.or(left, v128.not(combine(n, at)));
  }
  return anyLane(left);
}

function enterFirstLog(at: usize): void {
  const x = inputRe(at), y = inputIm(at);
  const sign = unless(isNearOne(x, y), splat(-0.0));
  const normMinusOne = mulAdd(sub(x, splat(1)), add(x, splat(1)), mul(y, y));
  enterForLog(FIRST_LOG, at, flipSign(x, sign), flipSign(y, sign), normMinusOne);
}

function enterSecondLog(at: usize): void {
  const x = inputRe(at), y = inputIm(at);
  const near = isNearOne(x, y);
  // The argument is c - (a + ib): 0 - μ near 1, and 1 - z elsewhere.
  const c = unless(near, splat(1));
  const a = choose(near, loadRe(FIRST_LOG + at), x), b = choose(near, loadIm(FIRST_LOG + at), y);
  const normMinusOne = mulAdd(a, sub(a, add(c, c)), mulAdd(b, b, sub(c, splat(1))));
  enterForLog(SECOND_LOG, at, sub(c, a), neg(b), normMinusOne);
}

/** At 1/z, u = log(-z) - log(1 - z). What cancels there is small against Li_n(z). */
function storeU(at: usize): void {
  const outside = isOutside(inputRe(at), inputIm(at));
  storePair(
    SERIES + at,
    sub(where(outside, loadRe(FIRST_LOG + at)), loadRe(SECOND_LOG + at)),
    sub(where(outside, loadIm(FIRST_LOG + at)), loadIm(SECOND_LOG + at)),
  );
}

/** Stores the results at position `at`, and returns the mask of the lanes that have one. */
function combine(n: i32, at: usize): v128 {
  const x = inputRe(at), y = inputIm(at);
  const logRe = loadRe(FIRST_LOG + at), logIm = loadIm(FIRST_LOG + at);
  const seriesRe = loadRe(SERIES + at), seriesIm = loadIm(SERIES + at);

  const outside = isOutside(x, y);
  storeInverted(CANDIDATE, n, logRe, logIm, seriesRe, seriesIm);
  let re = choose(outside, loadRe(CANDIDATE), seriesRe);
  let im = choose(outside, loadIm(CANDIDATE), seriesIm);

  const near = isNearOne(x, y);
  if (anyLane(near)) {
    storeNearOne(CANDIDATE, n, logRe, logIm, loadRe(SECOND_LOG + at), loadIm(SECOND_LOG + at));
    re = choose(near, loadRe(CANDIDATE), re);
    im = choose(near, loadIm(CANDIDATE), im);
  }

  const ordinary = both(less(splat(1 / HUGE), abs(y)), less(norm(x, y), splat(HUGE * HUGE)));
  storeOutput(at, vouchFor(ordinary, re), im);
  return ordinary;
}

function isNearOne(x: v128, y: v128): v128 {
  return both(less(splat(0.5), x), less(norm(x, y), add(x, x)));
}

function isOutside(x: v128, y: v128): v128 {
  return less(splat(1), norm(x, y));
}
