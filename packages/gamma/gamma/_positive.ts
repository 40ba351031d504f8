/**
 * The quick kernels behind the real functions: a! up to 9, and log Γ from 10 on.
 *
 * Each keeps a short head whose products are exact and lets the rest round, which costs far less
 * than double-double arithmetic.
 *
 * @module
 */
import { low, normalize } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { outOfLine } from "@specfun/constants/internal/register";
import {
  atanhTail,
  gammaDip,
  quickCorrection,
  STIRLING_HEAD,
  STIRLING_REST,
} from "../_data/gamma.ts";

/** Where `toSmallFactorial` hands over to `toMediumLogGamma`, and where that ends. */
export const MEDIUM_FROM = 10, MEDIUM_BELOW = 255;

/** `toLargeLogGamma` needs the whole part of x to fit a signed 32-bit integer. */
export const LARGE_BELOW = 0x80000000;

/** The real kernels turn `slot[0]` into their result, so that no double is boxed on the way. */
export const slot: Float64Array = /* @__PURE__ */ new Float64Array(1);

const io = slot, lowPart = low, stirlingHead = STIRLING_HEAD, stirlingRest = STIRLING_REST;
const dipOf = gammaDip, correctionOf = quickCorrection, atanhTailOf = atanhTail;

/** log n as a multiple of 2^-20 and the rest. Filled on demand, which keeps it out of bundles. */
const logs = /* @__PURE__ */ new Float64Array(2048);

/** Adding and subtracting these rounds to a multiple of 1/16, and of 2^-20. */
const SIXTEENTHS = 0x1800000000000, GRID = 0x180000000;

/**
 * a ← Γ(1 + a) = a(a - 1)…(1 + u)·Γ(1 + u), for 0 ≤ a ≤ 9 with the fraction u. With `low[0]`, the
 * relative error is below 2^-53.
 */
export const toSmallFactorial: () => void = /* @__PURE__ */ outOfLine(smallFactorial);

function smallFactorial(): void {
  const a = io[0], n = a | 0, u = a - n;
  const dip = (u - u * u) * dipOf(u - 0.5);
  // The factors' heads are sixteenths below 9, so that even their whole product is exact.
  const head = (a + SIXTEENTHS) - SIXTEENTHS, tail = a - head;
  let product = 1, rest = 0;
  for (let k = 0; k < n; k++) {
    rest = rest * (a - k) + product * tail;
    product *= head - k;
  }
  io[0] = normalize(product, rest - (product + rest) * dip);
}

/**
 * x ← log Γ(x) for 10 ≤ x ≤ 255, with an absolute error below 2^-55. It comes as a head and a rest
 * in `low[0]`, which may be as large as 1/16. The head is a multiple of 2^-40. It serves up to
 * 1023 too, where the error grows by 2^-66·x log x.
 *
 * It is Stirling's series, with log x = log n + 2 atanh s for the nearest whole n, t = x - n and
 * s = t/(x + n). As (2x - 1)s = t + (t - 1)s, all that is large is (x - ½) log n - n.
 */
export function toMediumLogGamma(): void {
  const x = io[0], n = (x + 0.5) | 0, t = x - n, a = x - 0.5;
  if (logs[2 * n] === 0) fillLog(n);
  const logHead = logs[2 * n], aHead = (a + GRID) - GRID;
  const s = t / (x + n), s2 = s * s, r = 1 / x;
  const tails = (a - aHead) * logHead + (a * logs[2 * n + 1] + stirlingRest);
  io[0] = aHead * logHead + (stirlingHead - n);
  lowPart[0] = ((s * (t - 1) + tails) + a * s * s2 * atanhTailOf(s2)) + r * correctionOf(r * r);
}

/**
 * x ← log Γ(x) within 0.6 ULP, for 255 ≤ x < 2^31. It is Stirling's series, with
 * log x = k log 2 + log n + 2 atanh s for x next to 2^k·n.
 */
export function toLargeLogGamma(): void {
  const x = io[0], k = 24 - Math.clz32(x), n = x >> k, node = n << k;
  if (logs[2 * n] === 0) fillLog(n);
  if (logs[4] === 0) fillLog(2);
  const s = (x - node) / (x + node), s2 = s * s, r = 1 / x;
  const head = k * logs[4] + (logs[2 * n] - 1);
  const rest = (k * logs[5] + logs[2 * n + 1]) + s * (2 + s2 * atanhTailOf(s2));
  const small = (stirlingHead - 0.5) + (stirlingRest + r * correctionOf(r * r));
  io[0] = node * head + (((x - node) - 0.5) * head + ((x - 0.5) * rest + small));
}

function fillLog(n: number): void {
  const log = logExtended(n), head = (log + GRID) - GRID;
  logs[2 * n] = head;
  logs[2 * n + 1] = (log - head) + lowPart[0];
}
