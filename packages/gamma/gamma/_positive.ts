/**
 * The two quick kernels behind the real functions: a! below 9, and log Γ from 10 to 255.
 *
 * Both keep a short head whose products are exact and let the rest round, which costs far less than
 * double-double arithmetic.
 *
 * @module
 */
import { low } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { stirlingTail } from "@specfun/constants/internal/stirling";
import { reciprocalBulge, STIRLING_HEAD, STIRLING_REST } from "../_data/gamma.ts";

/** Where {@linkcode smallFactorial} hands over to {@linkcode mediumLogGamma}, and where that ends. */
export const MEDIUM_FROM = 10, MEDIUM_BELOW = 255;

/** A kernel's argument and result pass through here, so that they are not boxed. */
const io = { high: NaN, low: NaN };
const lowPart = low, stirlingHead = STIRLING_HEAD, stirlingRest = STIRLING_REST;

/** log n as a multiple of 2^-20 and the rest. Filled on demand, which keeps it out of bundles. */
const logs = /* @__PURE__ */ new Float64Array(512);

/** Adding and subtracting these rounds to a multiple of 1/16, and of 2^-20. */
const SIXTEENTHS = 0x1800000000000, GRID = 0x180000000;

/** Γ(1 + a) for 0 ≤ a ≤ 9 as a high part and `low[0]`, whose sum is within 2^-53 of it. */
export function smallFactorial(a: number): number {
  io.high = a;
  factorialByRecurrence();
  return unload();
}

/** log Γ(x) for 10 ≤ x ≤ 255 as a high part and `low[0]`, with an absolute error below 2^-55. */
export function mediumLogGamma(x: number): number {
  io.high = x;
  stirlingFromWhole();
  return unload();
}

function unload(): number {
  lowPart[0] = io.low;
  return io.high;
}

function settle(high: number, rest: number): void {
  io.high = high + rest;
  io.low = rest - (io.high - high);
}

/** a(a - 1)…(1 + u)·Γ(1 + u), where u is the fraction of a. */
function factorialByRecurrence(): void {
  const a = io.high, n = a | 0, u = a - n;
  const excess = (u - u * u) * reciprocalBulge(u - 0.5);
  // The factors' heads are sixteenths below 9, so that even their whole product is exact.
  const head = (a + SIXTEENTHS) - SIXTEENTHS, tail = a - head;
  let product = 1, rest = 0;
  for (let k = 0; k < n; k++) {
    rest = rest * (a - k) + product * tail;
    product *= head - k;
  }
  settle(product, (rest - product * excess) / (1 + excess));
}

/**
 * Stirling's series, with log x = log n + 2 atanh s for the nearest whole n, t = x - n and
 * s = t/(x + n). As (2x - 1)s = t + (t - 1)s, all that is large is (x - ½) log n - n.
 */
function stirlingFromWhole(): void {
  const x = io.high, n = (x + 0.5) | 0, t = x - n, a = x - 0.5;
  if (logs[2 * n] === 0) fillLog(n);
  const logHead = logs[2 * n], aHead = (a + GRID) - GRID;
  const s = t / (x + n), s2 = s * s, r = 1 / x, r2 = r * r;
  const atanhTail = (2 / 3 + s2 * 0.4) + s2 * s2 * ((2 / 7 + s2 * (2 / 9)) + s2 * s2 * (2 / 11));
  const tails = (a - aHead) * logHead + (a * logs[2 * n + 1] + stirlingRest);
  const correction = r * (1 / 12) + (tails + r * r2 * stirlingTail(r2));
  settle(aHead * logHead + (stirlingHead - n), s * (t - 1) + (correction + a * s * s2 * atanhTail));
}

function fillLog(n: number): void {
  const log = logExtended(n), head = (log + GRID) - GRID;
  logs[2 * n] = head;
  logs[2 * n + 1] = (log - head) + lowPart[0];
}
