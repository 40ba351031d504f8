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
import {
  add,
  divide,
  highPart,
  low,
  multiply,
  normalize,
} from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import type { Order } from "./_order.ts";
import { rowOf, rowRest } from "./_row.ts";

/** The piecewise polynomials cover these values of 1 - x. */
const TABLE_FROM = 1 / 16, TABLE_BELOW = 8;
/** From here on 1/x is in the table. */
const INVERSION_FROM = 1.07;
/** Below this, Li_n(x) rounds to x. */
const LINEAR_BELOW = 2 ** -54;
/** Beyond this, Li_n(1/x) is under 2^-64 of the result. */
const INVERSE_NEGLIGIBLE_FROM = 2 ** 56;
/** Closer to the zero than this part of it, the inversion formula cancels too much. */
const ZERO_REACH = 1 / 16;
/** With |μ| < 0.07, later powers of μ are under 2^-62. */
const LAST_POWER_OF_MU = 9;

/** Re Li_n(x). */
export function realLi(order: Order, x: number): number {
  const distance = 1 - x;
  if (!(distance >= TABLE_FROM && distance < TABLE_BELOW)) return beyondTable(order, x);
  if (Math.abs(x) < LINEAR_BELOW) return x;

  const { ratio } = order, row = rowOf(x);
  const head = ratio[row + 1], xHigh = highPart(x);
  return xHigh * head + ((x - xHigh) * head + x * rowRest(ratio, row, x - ratio[row]));
}

function beyondTable(order: Order, x: number): number {
  if (x > 0 && x < INVERSION_FROM) return nextToOne(order, x);
  if (Math.abs(x - order.zero) < ZERO_REACH * order.zero) return nextToRealZero(order, x);
  // Both infinities give -∞, and NaN stays.
  return Number.isFinite(x) ? byInversion(order, x) : -Math.abs(x);
}

/** Li_n(e^μ) = Σ ζ(n - k) μ^k/k!, in which H_(n-1) - log|μ| takes the place of ζ(1). */
function nextToOne({ n, inMu, zetaLow }: Order, x: number): number {
  if (x === 1) return inMu[0];
  const mu = logExtended(x), logMu = logExtended(Math.abs(mu));
  let sum = 0;
  for (let k = LAST_POWER_OF_MU; k > 0; k--) {
    // (n - 1)! is 1, 2 or 6.
    sum = mu * (sum + (k === n - 1 ? inMu[k] - logMu / (n === 4 ? 6 : k) : inMu[k]));
  }
  return inMu[0] + (zetaLow + sum);
}

/** x - x₀ is formed exactly, so the relative error stays small right up to the zero. */
function nextToRealZero({ zero, zeroLow, slope }: Order, x: number): number {
  const t = x - zero;
  const factor = normalize(slope[1], rowRest(slope, 0, t)), factorLow = low[0];
  const offset = normalize(t, -zeroLow);
  return multiply(offset, low[0], factor, factorLow);
}

/** In double-double throughout, because the terms cancel for x > 1. */
function byInversion(order: Order, x: number): number {
  const coefficients = x < 0 ? order.inversionNegative : order.inversionPositive;
  const isOdd = order.n === 3;
  const log = logExtended(Math.abs(x)), logLow = low[0];
  const square = multiply(log, logLow, log, logLow), squareLow = low[0];

  let sum = normalize(coefficients[0], coefficients[1]);
  for (let i = 2; i < coefficients.length; i += 2) {
    sum = multiply(sum, low[0], square, squareLow);
    sum = add(sum, low[0], coefficients[i], coefficients[i + 1]);
  }
  if (isOdd) sum = multiply(sum, low[0], log, logLow);
  if (Math.abs(x) >= INVERSE_NEGLIGIBLE_FROM) return sum;

  const sumLow = low[0], sign = isOdd ? 1 : -1;
  const inverse = atInverseExtended(order.ratio, x);
  return add(sum, sumLow, sign * inverse, sign * low[0]);
}

/** Extended Li_n(1/x). */
function atInverseExtended(ratio: Float64Array, x: number): number {
  const w = divide(1, 0, x, 0), wLow = low[0];
  const row = rowOf(w);
  const factor = normalize(ratio[row + 1], rowRest(ratio, row, (w - ratio[row]) + wLow));
  return multiply(w, wLow, factor, low[0]);
}
