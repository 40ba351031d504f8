/**
 * The inversion formula on the real axis: Re Li_n(x) = P(log|x|) - (-1)^n Li_n(1/x).
 *
 * The terms cancel for x > 1. So every value is a short head and a rest: sums and products of the
 * heads are exact, and only the small rests are rounded.
 *
 * @module
 */
import { highPart, low, sumError } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import type { Order } from "./_order.ts";
import { rowOf, rowRest } from "./_row.ts";

/** Beyond this, 2^56, Li_n(1/x) is under 2^-64 of the result. */
const INVERSE_NEGLIGIBLE_FROM = 72057594037927936;
/** Adding and subtracting this rounds to a multiple of 2^-16, whose square is exact below 1024. */
const LOG_GRID = 103079215104;
/** 2^32 + 1, which splits off 21 bits. Two such heads and one of 10 bits have an exact product. */
const SPLITTER = 4294967297;

/**
 * Replaces a finite `io[0]` by Re Li_n(x). Needs 1/x in the `ratio` table. This is one function so
 * that it is too long to be inlined, and has V8's whole budget for inlining its own helpers.
 */
export function invert(order: Order, io: Float64Array): void {
  const x = io[0], { n, ratio } = order;
  const log = logExtended(Math.abs(x));
  const logHead = (log + LOG_GRID) - LOG_GRID, logRest = (log - logHead) + low[0];
  const square = logHead * logHead, squareRest = logRest * (logHead + log);

  // P = k·u·v, where u = L² - a, and v is 1, L or L² - b.
  const c = x < 0 ? order.inversionNegative : order.inversionPositive;
  const u = square - c[2], uRest = squareRest - c[3];
  const v = n === 2 ? 1 : n === 3 ? logHead : square - c[4];
  const vRest = n === 2 ? 0 : n === 3 ? logRest : squareRest - c[5];
  const uHead = shortPart(u), vHead = shortPart(v), uv = uHead * vHead;
  const uvRest = uHead * ((v - vHead) + vRest) + ((u - uHead) + uRest) * (v + vRest);
  const p = c[0] * uv, pRest = c[1] * uv + (c[0] + c[1]) * uvRest;
  if (Math.abs(x) >= INVERSE_NEGLIGIBLE_FROM) {
    io[0] = p + pRest;
    return;
  }

  // q = ±Li_n(w), where w = 1/x.
  const w = 1 / x, wHead = highPart(w), xHead = highPart(x);
  const wRest = w * ((1 - wHead * xHead) - wHead * (x - xHead));
  const row = rowOf(w), factor = ratio[row + 1], sign = n === 3 ? 1 : -1;
  const q = sign * wHead * factor;
  const qRest = sign * (wRest * factor + w * rowRest(ratio, row, (wHead - ratio[row]) + wRest));
  const sum = p + q;
  io[0] = sum + ((sumError(p, q, sum) + qRest) + pRest);
}

function shortPart(a: number): number {
  const scaled = SPLITTER * a;
  return scaled - (scaled - a);
}
