/**
 * The quick routes for large positive arguments, which need less than the sums of `_quotient.ts`.
 *
 * @module
 */
import { low, normalize, sumError } from "@specfun/constants/internal/double-double";
import { outOfLine } from "@specfun/constants/internal/register";
import { STIRLING_FROM, stirlingCorrection } from "@specfun/constants/internal/stirling";
import { HALF_LOG_TWO_PI } from "@specfun/constants/internal/trig";
import { slot, toMediumLogGamma } from "../gamma/_positive.ts";
import { realLogGamma } from "../gamma/log_gamma.ts";

const io = slot, lowPart = low, stirlingFrom = STIRLING_FROM;
const toLog = /* @__PURE__ */ outOfLine(toMediumLogGamma);

/** Below this sum, three values of log Γ leave 52 bits of B, which is a normal double. */
const MEDIUM_BELOW = 1000;

/** Whether {@linkcode mediumLogBeta} holds. */
export function isMedium(a: number, b: number): boolean {
  return a >= stirlingFrom && b >= stirlingFrom && a + b < MEDIUM_BELOW;
}

/** Extended log B(a, b + `bLow`), good enough to be exponentiated. */
export function mediumLogBeta(a: number, b: number, bLow: number): number {
  const sum = a + b;
  // The low parts are made good through ψ(x) ≈ log(x - ½).
  const mend = (bLow === 0 ? 0 : bLow * Math.log((b - 0.5) / (sum - 0.5))) -
    sumError(a, b, sum) * Math.log(sum - 0.5);
  const ofA = logGammaHead(a), ofARest = lowPart[0];
  const ofB = logGammaHead(b), ofBRest = lowPart[0];
  // The heads lie on one grid, so their sum is exact.
  return normalize((ofA - logGammaHead(sum)) + ofB, ((ofARest - lowPart[0]) + ofBRest) + mend);
}

function logGammaHead(x: number): number {
  io[0] = x;
  toLog();
  return io[0];
}

/**
 * log B(a, b) in plain doubles, for a large and a positive argument. NaN where that would cancel.
 */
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
