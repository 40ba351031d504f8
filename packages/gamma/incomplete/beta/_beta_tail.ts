/**
 * The regularised incomplete beta function at `call.a`, `call.b`, `call.x`.
 *
 * - Next to an end whose parameter is below 1: the logarithm of that tail, from a power series.
 * - Both parameters large, with x near the mean: Temme's uniform expansion.
 * - Otherwise a continued fraction, for the tail that lies away from the mean.
 *
 * @module
 */
import { highPart, sumError } from "@specfun/constants/internal/double-double";
import { TABLE_FROM, TABLE_TO } from "../_log_factorial.ts";
import { call, finishTail, tail } from "../_tail.ts";
import { large } from "../_uniform.ts";
import { fraction } from "./_fraction.ts";
import { bothLarge } from "./_large.ts";
import { nearEnd } from "./_near_end.ts";
import { findLambda, orient, point } from "./_point.ts";
import { weighLopsided, weighModerate } from "./_weight.ts";

const io = call, last = tail, at = point, tableFrom = TABLE_FROM, tableTo = TABLE_TO;

/** Sets the result to 1 - I(a, b, x) or I(a, b, x), for any arguments. */
export function regularisedBeta(upper: boolean): void {
  const { a, b, x } = io;
  if (!(a > 0 && b > 0 && a + b < Infinity && x > 0 && x < 1)) return atEdge(upper);
  betaTail(upper);
  finishTail(upper);
}

function atEdge(upper: boolean): void {
  const { a, b, x } = io;
  if (halveIfSumOverflows()) return regularisedBeta(upper);
  // A parameter of 0 or ∞ puts the whole distribution at one end, where there is then no limit.
  const allAtZero = a === 0 || b === Infinity, allAtOne = b === 0 || a === Infinity;
  const isAtEnd = (allAtZero && x === 0) || (allAtOne && x === 1);
  const isUndecided = allAtZero && allAtOne && x !== 0 && x !== 1;
  if (!(a >= 0 && b >= 0 && x >= 0 && x <= 1) || isAtEnd || isUndecided) io.result = NaN;
  else io.result = Number(upper !== (x === 1 || allAtZero));
}

/** Finite parameters whose sum overflows make a step at the mean, and halving them keeps it there. */
export function halveIfSumOverflows(): boolean {
  const { a, b } = io;
  if (!(a + b === Infinity && a < Infinity && b < Infinity)) return false;
  io.a = a / 2;
  io.b = b / 2;
  return true;
}

/**
 * Computes a tail that is good enough to give the `upper` or the lower one, for positive parameters
 * with a finite sum and 0 < x < 1.
 */
export function betaTail(upper: boolean): void {
  const { a, b, x } = io, y = 1 - x, small = Math.min(a, b);
  if (small < 1 && (x > 0.5 ? b < 1 && a * y <= 1 : a < 1 && b * x <= 1)) {
    orient(x > 0.5);
    return nearEnd();
  }
  const nu = large.nu = Math.max(a, b) / (a + b) * small;
  if (small >= tableFrom && a + b < tableTo) {
    // Here λ can do with 70 bits. These lines also make this function too long to be inlined, so
    // that the public ones stay small enough to be, and their callers box nothing.
    const total = a + b, totalHead = highPart(total), xHead = highPart(x);
    const totalRest = (total - totalHead) + sumError(a, b, total);
    at.lambda = (a - totalHead * xHead) - (totalHead * (x - xHead) + totalRest * x);
    weighModerate();
  } else {
    findLambda();
    if (small < tableTo) weighLopsided();
  }
  orient(at.lambda < 0);
  if (last.isUpper) {
    at.lambda = -at.lambda;
    at.lambdaLow = -at.lambdaLow;
  }
  if (small >= tableTo) return bothLarge();
  // A tail that will be taken from 1 needs only the digits that survive.
  if (upper !== last.isUpper) last.tolerance /= Math.min(last.weight * nu, 1);
  fraction();
  last.factor = nu / last.slope;
}
