/**
 * The complex logarithm of the point in the registers, for either tier of real kernels.
 *
 * @module
 */
import { LN2, LN2_LOW } from "../../_data/extended_constants.ts";
import { squareError, sumError } from "../double_double.ts";
import { addTo, multiplyBy } from "./_arithmetic.ts";
import { tamePoint } from "./_point.ts";
import { load, loadSecond, registers, settle } from "./_registers.ts";
import type { ComplexParts } from "./complex_arithmetic.ts";

/** The real kernels of one precision. */
export interface Tier {
  log(): void;
  logOfOnePlus(): void;
  angle(): void;
}

const io = registers;

/** Sums that cancel more than this much are done again with a third double. */
const CANCELLATION = 0.0625;

/** `out` ← log(x + iy). */
export function logOfPoint(tier: Tier, out: ComplexParts): void {
  const { x, xLow, y, yLow } = io, norm = x * x + y * y;
  tier.angle();
  out.im = io.x;
  out.imLow = io.xLow;
  load(x, xLow);
  loadSecond(y, yLow);
  if (Math.abs(norm - 1) < CANCELLATION) {
    normPlus(0, -1);
    tier.logOfOnePlus();
  } else if (norm > 2 ** -400 && norm < 2 ** 400) {
    normPlus(0, 0);
    tier.log();
  } else {
    logOfFarNorm(tier);
  }
  out.re = 0.5 * io.x;
  out.reLow = 0.5 * io.xLow;
}

/** `out` ← log(1 + x + iy). */
export function logOfOnePlusPoint(tier: Tier, out: ComplexParts): void {
  const { x, xLow, y, yLow } = io, sum = 1 + x;
  if (Number.isFinite(x)) settle(sum, sumError(1, x, sum) + xLow);
  // Away from 0, forming 1 + x has cost nothing.
  if (!(Math.abs(x) + Math.abs(y) < 0.5)) return logOfPoint(tier, out);
  tier.angle();
  out.im = io.x;
  out.imLow = io.xLow;
  load(x, xLow);
  loadSecond(y, yLow);
  normPlus(2, 0);
  tier.logOfOnePlus();
  out.re = 0.5 * io.x;
  out.reLow = 0.5 * io.xLow;
}

function logOfFarNorm(tier: Tier): void {
  if (Math.abs(io.x) === Infinity || Math.abs(io.y) === Infinity) return load(Infinity, 0);
  if (io.x === 0 && io.y === 0) return load(-Infinity, 0);
  const k = tamePoint();
  normPlus(0, 0);
  tier.log();
  const rest = io.x, restLow = io.xLow;
  load(LN2, LN2_LOW);
  multiplyBy(2 * k, 0);
  addTo(rest, restLow);
}

/** x ← x² + y² + `slope`·x + `offset`, where one of the two is 0 and the other 2 or -1. */
function normPlus(slope: number, offset: number): void {
  const { x, xLow, y, yLow } = io, x2 = x * x, y2 = y * y, linear = slope * x + offset;
  const partial = linear + x2, sum = partial + y2;
  const firstError = sumError(linear, x2, partial), secondError = sumError(partial, y2, sum);
  const x2Error = squareError(x, x2), y2Error = squareError(y, y2);
  const fromLows = (2 * x + slope) * xLow + 2 * y * yLow;
  if (Math.abs(sum) >= CANCELLATION * Math.abs(linear)) {
    return settle(sum, (firstError + secondError) + (x2Error + y2Error) + fromLows);
  }
  load(sum, 0);
  addTo(firstError, 0);
  addTo(x2Error, 0);
  addTo(y2Error, 0);
  addTo(secondError, 0);
  addTo(fromLows, 0);
}
