/**
 * Ci, Chi, Ei and E1 next to 0, where each is γ + log|x| and a power series.
 *
 * @module
 */
import { low, normalize, orderedSumError } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { EULER, EULER_LOW } from "@specfun/constants/internal/trig";
import { evenTail, oddTail } from "../_data/series.ts";

/** The series serve below this, where the logarithm outweighs the rest and nothing cancels. */
export const SERIES_BELOW = 0.25;
/** The binade at which the rows take over. */
export const FIRST_BINADE = -2;

/** Chi(x) if `square` is x², and Ci(x) if it is -x². A negative x gives NaN. */
export function evenSeries(x: number, square: number): number {
  return addToLogarithm(x, square * evenTail(square));
}

/** Extended Ei(x), for x of either sign. */
export function eiSeries(x: number): number {
  const square = x * x;
  return addToLogarithm(Math.abs(x), x + square * (evenTail(square) + x * oddTail(square)));
}

/** Extended γ + log x + `rest`. */
function addToLogarithm(x: number, rest: number): number {
  const log = logExtended(x), sum = log + EULER;
  if (x === 0) return log;
  return normalize(sum, (orderedSumError(log, EULER, sum) + (low[0] + EULER_LOW)) + rest);
}
