/**
 * log |Γ(x)| for real x.
 *
 * - x ≥ 10: Stirling's series.
 * - 4 to 10: the logarithm of Γ.
 * - 1 to 4: piecewise polynomials, two of them centred on the zeros.
 * - 0 to 1: those at 1 + x, less log x.
 * - Negative x: reflection, done again to 100 bits next to a zero.
 *
 * @module
 */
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
import { MEDIUM_BELOW, MEDIUM_FROM, mediumLogGamma, smallFactorial } from "./_positive.ts";
import { POLE_ALONE_BELOW } from "./_reflection.ts";

const rows = LOG_GAMMA_ROWS, mediumFrom = MEDIUM_FROM, mediumBelow = MEDIUM_BELOW, lowPart = low;

/** The argument and the result of {@linkcode belowMedium}, so that they are not boxed. */
const io = { x: NaN };

const ROWS_PER_UNIT = 8, ROW_LENGTH = 14, ROWS_FROM = 0.9375, ROWS_BELOW = 4;
/** Reflection has an absolute error of 2^-58, which is too much for a smaller result. */
const NEAR_ZERO = 0.125;

/** log |Γ(x)|, with no check of the argument's type. */
export function realLogGamma(x: number): number {
  if (x >= mediumFrom) return x < mediumBelow ? mediumLogGamma(x) : logGammaExtended(x, 0);
  io.x = x;
  belowMedium();
  return io.x;
}

function belowMedium(): void {
  const x = io.x;
  if (x >= ROWS_BELOW) io.x = logSumExtended(smallFactorial(x - 1), lowPart[0]);
  else if (x >= ROWS_FROM) fromRows(-ROWS_PER_UNIT);
  else if (Math.abs(x) < POLE_ALONE_BELOW) io.x = -logExtended(Math.abs(x));
  else if (x > 0) belowRows();
  else byReflection();
}

function belowRows(): void {
  const x = io.x;
  fromRows(0);
  io.x = add(io.x, lowPart[0], -logExtended(x), -lowPart[0]);
}

/** x ← log Γ(x + 1 + `offset`/8), with a low part. The row is found without rounding that sum. */
function fromRows(offset: number): void {
  const cell = (io.x * ROWS_PER_UNIT + 0.5) | 0, at = (cell + offset) * ROW_LENGTH;
  const t = io.x - cell / ROWS_PER_UNIT, t2 = t * t;
  let even = rows[at + 12], odd = rows[at + 13];
  for (let k = at + 10; k >= at + 4; k -= 2) {
    even = even * t2 + rows[k];
    odd = odd * t2 + rows[k + 1];
  }
  const tHead = highPart(t), linear = rows[at + 2] * tHead, sum = rows[at] + linear;
  const tails = rows[at + 1] + rows[at + 2] * (t - tHead) + rows[at + 3] * t;
  io.x = normalize(sum, ((linear - (sum - rows[at])) + tails) + t2 * (even + t * odd));
}

/** log |Γ(-a)| = -log |a sin(πa)/π| - log Γ(a). */
function byReflection(): void {
  const a = -io.x;
  if (Number.isInteger(a)) io.x = Infinity;
  else {
    const log = logSumExtended(weigh(a, sinPiExtended(a, 0), lowPart[0]), lowPart[0]);
    io.x = -add(log, lowPart[0], logGammaExtended(a, 0), lowPart[0]);
    if (Math.abs(io.x) < NEAR_ZERO) io.x = byPreciseReflection(a);
  }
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
