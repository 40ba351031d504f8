/**
 * log |Γ(x)| for real x.
 *
 * - x ≥ 256: Stirling's series.
 * - 1 to 256: piecewise polynomials, two of them centred on the zeros.
 * - 0 to 1: those at 1 + x, less log x.
 * - Negative x: reflection, done again to 60 or 100 bits where the result is small.
 *
 * @module
 */
import { highWord } from "@specfun/constants/internal/bits";
import { add, highPart, low, multiply, normalize } from "@specfun/constants/internal/double-double";
import { logExtended, logPrecise, logSumExtended } from "@specfun/constants/internal/log";
import { logGammaExtended, logGammaPrecise } from "@specfun/constants/internal/stirling";
import {
  circle,
  INVERSE_PI,
  INVERSE_PI_LOW,
  sinCosPiPrecise,
  sinPiExtended,
} from "@specfun/constants/internal/trig";
import { LOG_GAMMA_ROWS } from "../_data/log_gamma.ts";
import { LARGE_BELOW, slot, toLargeLogGamma } from "./_positive.ts";
import { POLE_ALONE_BELOW, toSineOverPi } from "./_reflection.ts";

const rows = LOG_GAMMA_ROWS, io = slot, lowPart = low, wordOf = highWord, headOf = highPart;

const ROW_LENGTH = 15, ROWS_FROM = 0.96875, ROWS_BELOW = 256;
/** The high word of `ROWS_FROM`. A row takes 2^17 high words. */
const FIRST_WORD = 0x3fef0000;
/** The least result for which the absolute error of the extended reflection, 2^-58, does. */
const EXTENDED_FROM = 0.125;

/** log |Γ(x)|, with no check of the argument's type. */
export function realLogGamma(x: number): number {
  io[0] = x;
  logGammaInSlot(0);
  return io[0];
}

function leftOfRows(): void {
  const x = io[0];
  if (Math.abs(x) < POLE_ALONE_BELOW) io[0] = -logExtended(Math.abs(x));
  else if (x > 0) belowRows();
  else if (Number.isInteger(x)) io[0] = Infinity;
  else byReflection();
}

function belowRows(): void {
  const x = io[0];
  logGammaInSlot(1);
  io[0] = add(io[0], lowPart[0], -logExtended(x), -lowPart[0]);
}

/**
 * x ← log |Γ(x + `shift`)|. The shift is 0, or 1 for a positive x whose sum with it, which is never
 * rounded, has a row. From the rows, the result has a low part.
 */
function logGammaInSlot(shift: number): void {
  const x = io[0], shifted = x + shift;
  if (!(shifted >= ROWS_FROM && shifted < ROWS_BELOW)) {
    if (x >= LARGE_BELOW) io[0] = logGammaExtended(x, 0);
    else if (x >= ROWS_BELOW) toLargeLogGamma();
    else leftOfRows();
    return;
  }
  const at = ((wordOf(shifted) - FIRST_WORD) >> 17) * ROW_LENGTH;
  const t = x - (rows[at] - shift), t2 = t * t, t4 = t2 * t2;
  const last = (rows[at + 11] + t * rows[at + 12]) + t2 * (rows[at + 13] + t * rows[at + 14]);
  const middle = (rows[at + 7] + t * rows[at + 8]) + t2 * (rows[at + 9] + t * rows[at + 10]);
  const curve = t2 * (rows[at + 5] + t * rows[at + 6]) + t4 * (middle + t4 * last);
  const value = rows[at + 1], slope = rows[at + 2], tHead = headOf(t);
  const linear = slope * tHead, sum = value + linear;
  const tails = (rows[at + 3] + t * rows[at + 4]) + slope * (t - tHead);
  io[0] = normalize(sum, ((linear - (sum - value)) + tails) + curve);
}

function byReflection(): void {
  const x = io[0];
  if (1 - x < ROWS_BELOW && byQuickReflection()) return;
  io[0] = x;
  byExtendedReflection();
  if (Math.abs(io[0]) < EXTENDED_FROM) io[0] = byPreciseReflection(-x);
}

/**
 * log |Γ(-a)| = -log |sin(πa)/π| - log Γ(1 + a). Returns whether the result is large enough for the
 * errors of the two terms: 2^-54, and 2^-56 of the second.
 */
function byQuickReflection(): boolean {
  const a = -io[0];
  io[0] = Math.abs(a - Math.floor(a + 0.5));
  toSineOverPi();
  const log = logSumExtended(io[0], lowPart[0]), logLow = lowPart[0];
  io[0] = a;
  logGammaInSlot(1);
  const mirrored = io[0];
  io[0] = -add(log, logLow, mirrored, lowPart[0]);
  return Math.abs(io[0]) >= 1 + 0.25 * mirrored;
}

/** log |Γ(-a)| = -log |a sin(πa)/π| - log Γ(a). */
function byExtendedReflection(): void {
  const a = -io[0];
  const log = logSumExtended(weigh(a, sinPiExtended(a, 0), lowPart[0]), lowPart[0]);
  io[0] = -add(log, lowPart[0], logGammaExtended(a, 0), lowPart[0]);
}

function byPreciseReflection(a: number): number {
  sinCosPiPrecise(a, 0);
  const log = logPrecise(weigh(a, circle.sin, circle.sinLow), lowPart[0]);
  return -add(log, lowPart[0], logGammaPrecise(a, 0), lowPart[0]);
}

/** Extended a·|sine|/π. */
function weigh(a: number, sine: number, sineLow: number): number {
  const product = multiply(sine, sineLow, sine < 0 ? -a : a, 0);
  return multiply(product, lowPart[0], INVERSE_PI, INVERSE_PI_LOW);
}
