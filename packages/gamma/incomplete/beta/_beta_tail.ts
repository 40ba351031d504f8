/**
 * The regularised incomplete beta function at `call.a`, `call.b`, `call.x`.
 *
 * - Next to an end whose parameter is below 1: the logarithm of that tail, from a power series.
 * - Both parameters large, with x near the mean: Temme's uniform expansion.
 * - Otherwise a continued fraction, for the tail that lies away from the mean.
 *
 * @module
 */
import { setExponent } from "../_exponent.ts";
import { TABLE_TO } from "../_log_factorial.ts";
import { call, finishTail, tail } from "../_tail.ts";
import { large } from "../_uniform.ts";
import { fraction } from "./_fraction.ts";
import { bothLarge } from "./_large.ts";
import { addLogBinomial } from "./_log_binomial.ts";
import { nearEnd } from "./_near_end.ts";
import { addLogOfX, addLogOfY, orient, orientByMean } from "./_point.ts";

const io = call, last = tail, largeFrom = TABLE_TO;

/** Sets the result to 1 - I(a, b, x) or I(a, b, x), for any arguments. */
export function regularisedBeta(upper: boolean): void {
  const { a, b, x } = io;
  if (!(a > 0 && b > 0 && a + b < Infinity && x > 0 && x < 1)) return atEdge(upper);
  betaTail();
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

/** Computes a tail, for positive parameters with a finite sum and 0 < x < 1. */
export function betaTail(): void {
  const { a, b, x } = io, upper = x > 0.5;
  if (upper ? b < 1 && a * (1 - x) <= 1 : a < 1 && b * x <= 1) {
    orient(upper);
    return nearEnd();
  }
  const small = a < b ? a : b, nu = (a < b ? b : a) / (a + b) * small;
  orientByMean();
  large.nu = nu;
  if (small >= largeFrom) return bothLarge();
  setExponent(0, 0);
  addLogOfX();
  addLogOfY();
  addLogBinomial();
  fraction();
  last.factor = nu / last.slope;
}
