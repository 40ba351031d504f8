/**
 * The arguments of the incomplete beta function, turned so that the tail to compute is the lower.
 *
 * @module
 */
import { sumError } from "@specfun/constants/internal/double-double";
import { add, exponent, setExponent, settleExponent, term } from "../_exponent.ts";
import { call, tail } from "../_tail.ts";

/** y is 1 - x, and the smaller of the two is exact. λ = a - (a + b)x is 0 at the mean. */
export const point = /* @__PURE__ */ new class {
  a = NaN;
  b = NaN;
  x = NaN;
  y = NaN;
  lambda = NaN;
  lambdaLow = NaN;
}();

const io = call, last = tail, at = point, sum = exponent;

/** Loads the arguments of the call: as they are, or as I(b, a, 1 - x) for the `upper` tail. */
export function orient(upper: boolean): void {
  const { a, b, x } = io, y = 1 - x;
  last.isUpper = upper;
  at.a = upper ? b : a;
  at.b = upper ? a : b;
  at.x = upper ? y : x;
  at.y = upper ? x : y;
}

/**
 * Finds λ for the arguments of the call. Its terms can cancel to far below 2^-106 of a, so they
 * are exact, and come from the largest down. For x > 1/2 they are those of (a + b)(1 - x) - b.
 */
export function findLambda(): void {
  const { a, b, x } = io, total = a + b, totalLow = sumError(a, b, total);
  const side = Math.ceil(x - 0.5), share = side - x;
  setExponent((1 - side) * a - side * b);
  add(term(total, share, 0));
  settleExponent();
  add(term(totalLow, share, 0));
  settleExponent();
  at.lambda = sum.high;
  at.lambdaLow = sum.low;
}
