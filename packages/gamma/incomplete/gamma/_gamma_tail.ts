/**
 * The regularised incomplete gamma functions at `call.a`, `call.x`.
 *
 * - a < 1 and x < 1: log P from the alternating series, accurate enough to give Q too.
 * - Large a, with x near a: Temme's uniform expansion.
 * - Otherwise P from its series if x < a, and Q from Legendre's continued fraction if not.
 *
 * @module
 */
import { low, sumError } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { GAMMA_UNIFORM_SERIES } from "../../_data/incomplete.ts";
import { addLog, exponent, setExponent, term } from "../_exponent.ts";
import {
  addLogFactorial,
  gridHead,
  lookUpLogFactorial,
  TABLE_FROM,
  TABLE_TO,
} from "../_log_factorial.ts";
import { addDeviance, divide, setQuotient } from "../_quotient.ts";
import { call, finishTail, tail, TOLERANCE, weigh } from "../_tail.ts";
import { addStirlingCorrection, GAUSSIAN_PEAK, large, uniformTail } from "../_uniform.ts";
import { alternatingSeries, lowerSeries, upperFraction } from "./_expansions.ts";

const io = call, last = tail, sum = exponent, lowPart = low, head = gridHead;
const tableFrom = TABLE_FROM, largeFrom = TABLE_TO;

/** The band of x/a for the uniform expansion. Outside it the other methods take under 35 terms. */
export const BAND_FROM = 0.35, BAND_TO = 2.2;
const UNIFORM_ORDER = 28;
/** From here on nothing outside the band is above zero, and the series could overflow. */
const FAR_FROM = 1e100;

/** Sets the result to Q(a, x) or P(a, x), for any arguments. */
export function regularisedGamma(upper: boolean): void {
  const { a, x } = io;
  if (!(a > 0 && x > 0 && a < Infinity && x < Infinity)) return atEdge(upper);
  gammaTail(upper);
  finishTail(upper);
}

function atEdge(upper: boolean): void {
  const { a, x } = io;
  // Where both are 0 or both infinite, the limit depends on the path.
  io.result = a >= 0 && x >= 0 && a !== x ? Number(upper === x < a) : NaN;
}

/** Computes a tail that is good enough to give the `upper` or the lower one, for 0 < a, x < ∞. */
export function gammaTail(upper: boolean): void {
  const { a, x } = io;
  if (a >= largeFrom) return largeShape();
  if (a < 1 && x < 1) return nearOrigin();
  if (a < tableFrom) {
    setLogPower();
    addLogFactorial(term(-1, a, 0));
    weigh();
  } else {
    // The weight xᵃe⁻ˣ/a! stands here, which also makes this function too long to be inlined. The
    // public ones then stay small enough to be, and their callers box nothing.
    const log = logExtended(x), logLow = lowPart[0], factorial = lookUpLogFactorial(term(1, a, 0));
    const aHead = head(a), xHead = head(x), logHead = head(log);
    const exact = aHead * logHead - (xHead + factorial.high);
    const rest = ((a - aHead) * log + aHead * ((log - logHead) + logLow)) -
      ((x - xHead) + factorial.low);
    const high = sum.high = exact + rest,
      low = sum.low = rest - (high - exact),
      weight = Math.exp(high);
    last.weight = weight + weight * low;
    last.tolerance = TOLERANCE;
  }
  // A tail that will be taken from 1 needs only the digits that survive.
  if (x < a) {
    last.isUpper = false;
    if (upper) last.tolerance /= Math.min(last.weight * a, 1);
    lowerSeries();
  } else {
    last.isUpper = true;
    if (!upper) last.tolerance /= Math.min(last.weight * a, 1);
    upperFraction();
  }
}

/** Sets the exponent to log(xᵃe⁻ˣ). */
export function setLogPower(): void {
  setExponent(-io.x);
  addLog(term(io.a, io.x, 0));
}

/** P = xᵃ/a!·(1 + a·Σ (-x)ⁿ/(n!(a + n))). Each term of log P has an error in proportion to a. */
function nearOrigin(): void {
  const { a, x } = io;
  alternatingSeries();
  const excess = a * io.result;
  setExponent(Math.log1p(excess));
  addLog(term(a, x, 0));
  addLogFactorial(term(-1, a, 0));
  weigh();
  last.isUpper = false;
  last.factor = 1;
  last.slope = a * Math.exp(-x) / (1 + excess);
}

/** By Stirling's formula, xᵃe⁻ˣ/Γ(a) = √(a/2π)·exp(a(log(x/a) - x/a + 1) - the correction). */
function largeShape(): void {
  const { a, x } = io, excess = x - a;
  large.nu = a;
  setQuotient(excess, sumError(x, -a, excess), a);
  divide();
  setExponent(0);
  addDeviance();
  last.isUpper = x >= a;
  if (x > BAND_FROM * a && x < BAND_TO * a) uniformTail(GAMMA_UNIFORM_SERIES, UNIFORM_ORDER);
  else outsideBand();
}

function outsideBand(): void {
  const { a, x } = io;
  addStirlingCorrection(term(-1, a, 0));
  weigh();
  if (a > FAR_FROM) last.slope = Math.abs(x - a);
  else if (x < a) lowerSeries();
  else upperFraction();
  last.factor = GAUSSIAN_PEAK * Math.sqrt(a) / last.slope;
}
