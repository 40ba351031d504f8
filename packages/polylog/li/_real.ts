/**
 * Re Li_n(x) for n = 2, 3 and 4.
 *
 * | x                          | Method                                                   |
 * | -------------------------- | -------------------------------------------------------- |
 * | -7 to 15/16                | x times a piecewise polynomial                           |
 * | 15/16 to 1.07              | The series in μ = log x, with its logarithmic term       |
 * | within 1/16 of the zero x₀ | x - x₀ times a polynomial                                |
 * | elsewhere                  | Inversion: a polynomial in log\|x\|, less ±Li_n(1/x)     |
 *
 * @module
 */
import { highPart, low, multiply, normalize } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { invert } from "./_inversion.ts";
import type { Order } from "./_order.ts";
import { rowOf, rowRest } from "./_row.ts";

/** The piecewise polynomials cover these values of 1 - x. */
const TABLE_FROM = 1 / 16, TABLE_BELOW = 8;
/** From here on 1/x is in the table. */
const INVERSION_FROM = 1.07;
/** Below this, Li_n(x) rounds to x. */
const LINEAR_BELOW = 2 ** -54;
/** Closer to the zero than this part of it, the inversion formula cancels too much. */
const ZERO_REACH = 1 / 16;
/** With |μ| < 0.07, later powers of μ are under 2^-62. */
const LAST_POWER_OF_MU = 9;

/** Takes x to the methods beyond the table and their value back, so that neither is boxed. */
const io = /* @__PURE__ */ new Float64Array(1);

/** Re Li_n(x). */
export function realLi(order: Order, x: number): number {
  const distance = 1 - x;
  if (!(distance >= TABLE_FROM && distance < TABLE_BELOW)) {
    io[0] = x;
    beyondTable(order);
    return io[0];
  }
  if (Math.abs(x) < LINEAR_BELOW) return x;

  const { ratio } = order, row = rowOf(x);
  const head = ratio[row + 1], xHigh = highPart(x);
  return xHigh * head + ((x - xHigh) * head + x * rowRest(ratio, row, x - ratio[row]));
}

function beyondTable(order: Order): void {
  const x = io[0];
  if (x > 0 && x < INVERSION_FROM) nextToOne(order);
  else if (Math.abs(x - order.zero) < ZERO_REACH * order.zero) nextToRealZero(order);
  else if (Number.isFinite(x)) invert(order, io);
  // Both infinities give -∞, and NaN stays.
  else io[0] = -Math.abs(x);
}

/** Li_n(e^μ) = Σ ζ(n - k) μ^k/k!, in which H_(n-1) - log|μ| takes the place of ζ(1). */
function nextToOne({ n, inMu, zetaLow }: Order): void {
  const mu = logExtended(io[0]), logMu = mu === 0 ? 0 : logExtended(Math.abs(mu));
  let sum = 0;
  for (let k = LAST_POWER_OF_MU; k > 0; k--) {
    // (n - 1)! is 1, 2 or 6.
    sum = mu * (sum + (k === n - 1 ? inMu[k] - logMu / (n === 4 ? 6 : k) : inMu[k]));
  }
  io[0] = inMu[0] + (zetaLow + sum);
}

/** x - x₀ is formed exactly, so the relative error stays small right up to the zero. */
function nextToRealZero({ zero, zeroLow, slope }: Order): void {
  const t = io[0] - zero;
  const factor = normalize(slope[1], rowRest(slope, 0, t)), factorLow = low[0];
  const offset = normalize(t, -zeroLow);
  io[0] = multiply(offset, low[0], factor, factorLow);
}
