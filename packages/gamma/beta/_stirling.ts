/**
 * The quick routes for large positive arguments, which need less than the sums of `_quotient.ts`.
 *
 * @module
 */
import { add, low, sumError } from "@specfun/constants/internal/double-double";
import {
  logGammaExtended,
  STIRLING_FROM,
  stirlingCorrection,
} from "@specfun/constants/internal/stirling";
import { HALF_LOG_TWO_PI } from "@specfun/constants/internal/trig";
import { realLogGamma } from "../gamma/log_gamma.ts";

/** Below this sum, three extended values of log Γ leave 51 bits of B. */
const MEDIUM_BELOW = 1500;

/** Whether {@linkcode mediumLogBeta} holds. */
export function isMedium(a: number, b: number): boolean {
  return a >= STIRLING_FROM && b >= STIRLING_FROM && a + b < MEDIUM_BELOW;
}

/** Extended log B(a, b + `bLow`), good enough to be exponentiated. */
export function mediumLogBeta(a: number, b: number, bLow: number): number {
  const sum = a + b, ofSum = logGammaExtended(sum, sumError(a, b, sum) + bLow), ofSumLow = low[0];
  const above = add(logGammaExtended(a, 0), low[0], logGammaExtended(b, bLow), low[0]);
  return add(above, low[0], -ofSum, -ofSumLow);
}

/** log B(a, b) in plain doubles, for a large and a positive argument. NaN where that would cancel. */
export function plainLogBeta(a: number, b: number): number {
  const p = Math.min(a, b), q = Math.max(a, b), t = p / q;
  if (!(t > 0 && q >= STIRLING_FROM)) return NaN;
  const log = Math.log1p(t), corrections = stirlingCorrection(q) - stirlingCorrection(p + q);
  if (p >= STIRLING_FROM) {
    const rest = (HALF_LOG_TWO_PI + stirlingCorrection(p) + corrections) - 0.5 * Math.log(q);
    return (p - 0.5) * (Math.log(t) - log) + (rest - q * log);
  }
  const rise = p * Math.log(q) + (((q + (p - 0.5)) * log - p) - corrections);
  const result = realLogGamma(p) - rise;
  return Math.abs(result) > 0.5 * (1 + rise) ? result : NaN;
}
