/**
 * ψ′ of a real number.
 *
 * - x ≥ 3: 1/(x - ½), and a rational function for the rest, which is under 1.3% of it.
 * - 0 < x < 3: the recurrence ψ′(x) = 1/x² + ψ′(x + 1).
 * - x < 0: the reflection formula.
 *
 * @module
 */
import {
  divide,
  highPart,
  low,
  quotientError,
  squareError,
  sumError,
} from "@specfun/constants/internal/double-double";
import { newRegister } from "@specfun/constants/internal/register";
import { PI, PI_LOW, sinPiExtended } from "@specfun/constants/internal/trig";
import { TRIGAMMA_FROM, trigammaDenominator, trigammaNumerator } from "../_data/trigamma.ts";

/** The argument, and then the result as an unnormalized sum. */
const io = /* @__PURE__ */ newRegister({ lead: NaN, rest: NaN });
const rationalFrom = TRIGAMMA_FROM, headOf = highPart;
const numerator = trigammaNumerator, denominator = trigammaDenominator;

/** Beyond this ψ′(x) is 1/x. */
const HUGE = 1e100;
/** Below this ψ′(x) is 1/x², which is too large for extended products. */
const TINY = 1e-100;
/** Below this 1/x² overflows. */
const OVERFLOW_BELOW = 7e-155;

/** ψ′(x) within 0.7 ULP, with no check of the argument's type. */
export function realTrigamma(x: number): number {
  io.lead = x;
  trigammaOfRegister();
  return io.lead + io.rest;
}

function trigammaOfRegister(): void {
  io.rest = 0;
  if (io.lead >= rationalFrom && io.lead < HUGE) byRational();
  else outsideRational();
}

function outsideRational(): void {
  const x = io.lead;
  if (Math.abs(x) < TINY) nextToZero();
  else if (x < 0) reflected();
  else if (x < rationalFrom) byRecurrence();
  else io.lead = 1 / x;
}

function byRational(): void {
  const { lead: x, rest: xLow } = io, r = 1 / (x - 0.5), u = r * r;
  // Products of the heads are exact, which gives what rHead·(x - ½) lacks of 1.
  const rHead = headOf(r), xHead = headOf(x);
  const residual = ((1 - rHead * xHead) + 0.5 * rHead) - rHead * ((x - xHead) + xLow);
  io.lead = rHead;
  io.rest = r * (residual + u * numerator(u) / denominator(u));
}

function byRecurrence(): void {
  const start = io.lead, steps = rationalFrom - Math.floor(start);
  io.lead = start + steps;
  io.rest = sumError(start, steps, io.lead);
  byRational();
  for (let k = steps - 1; k >= 0; k--) {
    const x = start + k, r = 1 / x, rLow = quotientError(1, x, r) - (start - (x - k)) * r * r;
    const square = r * r, sum = io.lead + square;
    io.rest += sumError(io.lead, square, sum) + (squareError(r, square) + 2 * r * rLow);
    io.lead = sum;
  }
}

function nextToZero(): void {
  if (Math.abs(io.lead) < OVERFLOW_BELOW) {
    io.lead = Infinity;
    return;
  }
  io.lead = Math.abs(io.lead) * 2 ** 200;
  byRecurrence();
  io.lead = (io.lead + io.rest) * 2 ** 400;
  io.rest = 0;
}

/** ψ′(x) = (π/sin πx)² - ψ′(1 - x). The second term is under a tenth of the first. */
function reflected(): void {
  const x = io.lead, sin = sinPiExtended(x, 0);
  if (sin === 0) {
    io.lead = Infinity;
    return;
  }
  const ratio = divide(PI, PI_LOW, sin, low[0]), ratioLow = low[0], square = ratio * ratio;
  io.lead = 1 - x;
  trigammaOfRegister();
  io.rest = (squareError(ratio, square) + 2 * ratio * ratioLow) - (io.lead + io.rest);
  io.lead = square;
}
