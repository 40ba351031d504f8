/**
 * Stirling's correction, log Γ(x) - ((x - ½) log x - x + log √(2π)), for real x.
 *
 * @module
 */
import { HALF_LOG_TWO_PI, HALF_LOG_TWO_PI_LOW } from "../../_data/extended_constants.ts";
import { STIRLING_FROM, stirlingTail } from "../../_data/stirling.ts";
import { sumError } from "../double_double.ts";
import { addTo, multiplyBy } from "../elementary/_arithmetic.ts";
import { load, registers, unload } from "../elementary/_registers.ts";
import { logOfSum } from "../elementary/log_extended.ts";
import { logOfGamma } from "./real.ts";

const io = registers, stirlingFrom = STIRLING_FROM;

/** Stirling's correction for x > 0, within 2 ULP. From x = 10 on it is a short polynomial. */
export function stirlingCorrection(x: number): number {
  if (x < stirlingFrom) return byDifference(x);
  const u = 1 / (x * x);
  return (1 / 12 + u * stirlingTail(u)) / x;
}

function byDifference(x: number): number {
  load(x, 0);
  correctionByDifference();
  return unload();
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
