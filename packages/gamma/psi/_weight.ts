/**
 * The factor m!/xᵐ⁺¹ of a polygamma function of high order.
 *
 * @module
 */
import {
  add,
  divide,
  low,
  multiply,
  productError,
} from "@specfun/constants/internal/double-double";
import { log1pExtended, logExtended, logSumExtended } from "@specfun/constants/internal/log";
import { stirlingCorrection } from "@specfun/constants/internal/stirling";
import { HALF_LOG_TWO_PI, HALF_LOG_TWO_PI_LOW } from "@specfun/constants/internal/trig";
import { E, E_LAST, E_LOW } from "../_data/polygamma.ts";

/** No two doubles have a ratio close enough to e to keep the factor in range at such an order. */
const HUGE_ORDER = 1e200;

/**
 * Extended log(m!/xᵐ⁺¹) for m ≥ 10 and a finite double-double x > 0, by Stirling's formula:
 * -m log(ex/m) + log √(2πm) - log x + the correction.
 */
export function logWeight(m: number, x: number, xLow: number): number {
  if (m > HUGE_ORDER) {
    low[0] = 0;
    return E * x > m ? -Infinity : Infinity;
  }
  const logM = logExtended(m), logMLow = low[0], logX = logSumExtended(x, xLow), logXLow = low[0];
  let sum = Math.abs(E * x - m) < m / 2
    ? logNextToBalance(m, x, xLow)
    : add(add(logX, logXLow, -logM, -logMLow), low[0], 1, 0);
  sum = multiply(sum, low[0], -m, 0);
  sum = add(sum, low[0], logM / 2, logMLow / 2);
  sum = add(sum, low[0], -logX, -logXLow);
  return add(sum, low[0], HALF_LOG_TWO_PI, HALF_LOG_TWO_PI_LOW + stirlingCorrection(m));
}

/** log(ex/m), where ex - m may cancel to any depth: the weight is in range only there. */
function logNextToBalance(m: number, x: number, xLow: number): number {
  const first = E * x, second = E_LOW * x, third = E * xLow;
  let excess = add(first - m, 0, productError(E, x, first), 0);
  excess = add(excess, low[0], second, productError(E_LOW, x, second));
  excess = add(excess, low[0], third, productError(E, xLow, third) + (E_LAST * x + E_LOW * xLow));
  return log1pExtended(divide(excess, low[0], m, 0), low[0]);
}
