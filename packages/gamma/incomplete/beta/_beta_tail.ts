/**
 * The regularized incomplete beta function at `call.a`, `call.b`, `call.x`.
 *
 * - Next to an end whose parameter is below 1: the logarithm of that tail, from a power series.
 * - Both parameters large, with x near the mean: Temme's uniform expansion.
 * - Otherwise a continued fraction, for the tail that lies away from the mean.
 *
 * @module
 */
import { highPart, sumError } from "@specfun/constants/internal/double-double";
import { TABLE_FROM, TABLE_TO } from "../_log_factorial.ts";
import { call, finishTail, tail, weigh } from "../_tail.ts";
import { large } from "../_uniform.ts";
import { fraction } from "./_fraction.ts";
import { bothLarge } from "./_large.ts";
import { setLopsidedExponent, setModerateExponent } from "./_log_weight.ts";
import { nearEnd } from "./_near_end.ts";
import { findLambda, orient, point } from "./_point.ts";

const io = call, last = tail, at = point, tableFrom = TABLE_FROM, tableTo = TABLE_TO;

/** Sets the result to 1 - I(a, b, x) or I(a, b, x), for any arguments. */
export function regularizedBeta(upper: boolean): void {
  const { a, b, x } = io;
  if (!(a > 0 && b > 0 && a + b < Infinity && x > 0 && x < 1)) return atEdge(upper);
  betaTail();
  finishTail(upper);
}

function atEdge(upper: boolean): void {
  const { a, b, x } = io;
  if (halveIfSumOverflows()) return regularizedBeta(upper);
  // A parameter of 0 or ∞ puts the whole distribution at one end.
  const allAtZero = a === 0 || b === Infinity, allAtOne = b === 0 || a === Infinity;
  const hasNoLimit = x === 0 ? a === 0 : x === 1 ? b === 0 : allAtZero && allAtOne;
  if (!(a >= 0 && b >= 0 && x >= 0 && x <= 1) || hasNoLimit) io.result = NaN;
  else io.result = Number(upper !== (x === 1 || (x > 0 && allAtZero)));
}

/** Parameters whose sum overflows make a step at the mean, and halving them keeps it there. */
export function halveIfSumOverflows(): boolean {
  const { a, b } = io;
  if (!(a + b === Infinity && a < Infinity && b < Infinity)) return false;
  io.a = a / 2;
  io.b = b / 2;
  return true;
}

/**
 * Computes a tail, for positive parameters with a finite sum and 0 < x < 1.
 *
 * This function is kept too long to be inlined. The public functions then stay short enough to be,
 * and their callers box nothing.
 */
export function betaTail(): void {
  const { a, b, x } = io, small = Math.min(a, b), total = a + b;
  if (small < 1) {
    orient(x > 0.5);
    // Short of the mean, a ≥ 1/2 keeps the tail far from 1, and the fraction is quicker.
    const reach = at.b * at.x;
    if (at.a < 1 && reach <= 1 && (at.a < 0.5 || reach >= at.a * at.y)) return nearEnd();
  }
  const nu = large.nu = Math.max(a, b) / total * small;
  if (small >= tableFrom && total < tableTo) {
    // Here λ can do with 70 bits.
    const totalHead = highPart(total), xHead = highPart(x);
    const totalRest = (total - totalHead) + sumError(a, b, total);
    at.lambda = (a - totalHead * xHead) - (totalHead * (x - xHead) + totalRest * x);
    setModerateExponent();
    weigh();
  } else {
    findLambda();
    if (small < tableTo) {
      setLopsidedExponent();
      weigh();
    }
  }
  orient(at.lambda < 0);
  if (last.isUpper) {
    at.lambda = -at.lambda;
    at.lambdaLow = -at.lambdaLow;
  }
  if (small >= tableTo) return bothLarge();
  fraction();
  last.factor = nu / last.slope;
}
