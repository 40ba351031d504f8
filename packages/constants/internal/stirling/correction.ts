/**
 * Stirling's correction, log Γ(x) - ((x - ½) log x - x + log √(2π)), for real x.
 *
 * @module
 */
import { HALF_LOG_TWO_PI, HALF_LOG_TWO_PI_LOW } from "../../_data/extended_constants.ts";
import { STIRLING_FROM, stirlingTail } from "../../_data/stirling.ts";
import { sumError } from "../double_double.ts";
import { addTo, divideBy, multiplyBy } from "../elementary/_arithmetic.ts";
import { load, registers, settle, unload } from "../elementary/_registers.ts";
import { logOfSum } from "../elementary/log_extended.ts";
import { logOfGamma } from "./real.ts";

const io = registers, stirlingFrom = STIRLING_FROM;

/** Beyond this an exact product would overflow, and the correction's low part underflows. */
const HUGE = 1e290;

/** Stirling's correction for x > 0, within 2 ULP. From x = 10 on it is a short polynomial. */
export function stirlingCorrection(x: number): number {
  if (x < stirlingFrom) return stirlingCorrectionExtended(x, 0);
  const u = 1 / (x * x);
  return (1 / 12 + u * stirlingTail(u)) / x;
}

/**
 * Stirling's correction of a double-double x > 0, with an absolute error below 2^-62 (relative,
 * where it is above 1). The relative error is below 2^-59, up to x = 1e290.
 */
export function stirlingCorrectionExtended(x: number, xLow: number): number {
  load(x, xLow);
  correction();
  return unload();
}

function correction(): void {
  const x = io.x;
  if (x < stirlingFrom) return correctionByDifference();
  const r = 1 / x, r2 = r * r;
  if (x > HUGE) return load(r / 12, 0);
  multiplyBy(12, 0);
  const twelve = io.x, twelveLow = io.xLow;
  settle(1, 12 * r2 * stirlingTail(r2));
  divideBy(twelve, twelveLow);
}

function correctionByDifference(): void {
  const { x, xLow } = io, factor = 0.5 - x;
  logOfGamma();
  const logGamma = io.x, logGammaLow = io.xLow;
  load(x, xLow);
  logOfSum();
  multiplyBy(factor, sumError(0.5, -x, factor) - xLow);
  addTo(logGamma, logGammaLow);
  addTo(x, xLow);
  addTo(-HALF_LOG_TWO_PI, -HALF_LOG_TWO_PI_LOW);
}
