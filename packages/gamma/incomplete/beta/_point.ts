/**
 * The arguments of the incomplete beta function, turned so that the tail to compute is the lower.
 *
 * @module
 */
import { low, sumError } from "@specfun/constants/internal/double-double";
import { logSumExtended } from "@specfun/constants/internal/log";
import { addMultiple, exponent, setExponent } from "../_exponent.ts";
import { call, tail } from "../_tail.ts";

/** y is 1 - x, and the smaller of the two is exact. λ = a - (a + b)x is 0 at the mean. */
export const point = {
  a: NaN,
  b: NaN,
  x: NaN,
  xLow: NaN,
  y: NaN,
  yLow: NaN,
  lambda: NaN,
  lambdaLow: NaN,
};

const io = call, last = tail, at = point, sum = exponent;

/** Loads the arguments of the call: as they are, or as I(b, a, 1 - x) for the `upper` tail. */
export function orient(upper: boolean): void {
  const { a, b, x } = io, y = 1 - x, yLow = (1 - y) - x;
  last.isUpper = upper;
  at.a = upper ? b : a;
  at.b = upper ? a : b;
  at.x = upper ? y : x;
  at.xLow = upper ? yLow : 0;
  at.y = upper ? x : y;
  at.yLow = upper ? 0 : yLow;
}

/** Turns the point to the side of the mean on which x lies, so that λ ≥ 0. */
export function orientByMean(): void {
  gatherLambda();
  const upper = sum.high < 0, sign = upper ? -1 : 1;
  at.lambda = sign * sum.high;
  at.lambdaLow = sign * sum.low;
  orient(upper);
}

/**
 * Leaves the call's λ in the exponent. Its terms can cancel to far below 2^-106 of a, so they are
 * exact, and come from the largest down. For x > 1/2 they are those of (a + b)(1 - x) - b.
 */
export function gatherLambda(): void {
  const { a, b, x } = io, total = a + b, totalLow = sumError(a, b, total);
  const share = x <= 0.5 ? -x : 1 - x;
  setExponent(x <= 0.5 ? a : -b, 0);
  addMultiple(total, share, 0);
  addMultiple(totalLow, share, 0);
}

/** Adds a·log x to the exponent. */
export function addLogOfX(): void {
  addMultiple(at.a, logSumExtended(at.x, at.xLow), low[0]);
}

/** Adds b·log y to the exponent. */
export function addLogOfY(): void {
  addMultiple(at.b, logSumExtended(at.y, at.yLow), low[0]);
}
