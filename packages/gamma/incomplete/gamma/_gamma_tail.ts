/**
 * The regularized incomplete gamma functions at `call.a`, `call.x`.
 *
 * - x < 1, with a < 1/2 or a ≤ x: log P from the alternating series, accurate enough to give Q too.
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
import { addDeviance } from "../_quotient.ts";
import { call, finishTail, tail, weigh } from "../_tail.ts";
import { addStirlingCorrection, GAUSSIAN_PEAK, large, uniformTail } from "../_uniform.ts";
import { alternatingSeries, lowerSeries, upperFraction } from "./_expansions.ts";

const io = call, last = tail, sum = exponent, lowPart = low, head = gridHead;
const tableFrom = TABLE_FROM, tableTo = TABLE_TO;

/** The band of x/a for the uniform expansion. Outside it the other methods are quick. */
export const BAND_TO = 2.2;
const BAND_FROM = 0.35;
const UNIFORM_ORDER = 28;
/** From here on nothing outside the band is above zero, and the series could overflow. */
const FAR_FROM = 1e100;

/** Sets the result to Q(a, x) or P(a, x), for any arguments. */
export function regularizedGamma(upper: boolean): void {
  const { a, x } = io;
  if (!(a > 0 && x > 0 && a < Infinity && x < Infinity)) return atEdge(upper);
  gammaTail();
  finishTail(upper);
}

function atEdge(upper: boolean): void {
  const { a, x } = io;
  // Where both are 0 or both infinite, the limit depends on the path.
  io.result = a >= 0 && x >= 0 && a !== x ? Number(upper === x < a) : NaN;
}

/**
 * Computes a tail, for finite positive arguments.
 *
 * The common weights stand in this function, which makes it too long to be inlined. The public
 * functions then stay short enough to be, and their callers box nothing.
 */
export function gammaTail(): void {
  const { a, x } = io;
  if (x < 1 && (a < 0.5 || a <= x)) return nearOrigin();
  last.isUpper = x >= a;
  if (a >= tableTo) {
    // By Stirling's formula, xᵃe⁻ˣ/Γ(a) = √(a/2π)·exp(a(log(x/a) - x/a + 1) - the correction).
    setExponent(0);
    addDeviance(term(a, x - a, sumError(x, -a, x - a)));
    large.nu = a;
    return x > BAND_FROM * a && x < BAND_TO * a
      ? uniformTail(GAMMA_UNIFORM_SERIES, UNIFORM_ORDER)
      : outsideBand();
  }
  if (a < tableFrom) {
    setLogPower();
    addLogFactorial(term(-1, a, 0));
    weigh();
  } else {
    // xᵃe⁻ˣ/a!, with short heads in place of the general sum.
    const log = logExtended(x), logLow = lowPart[0], factorial = lookUpLogFactorial(term(1, a, 0));
    const aHead = head(a), xHead = head(x), logHead = head(log);
    const exact = aHead * logHead - (xHead + factorial.high);
    const ofPower = (a - aHead) * log + aHead * ((log - logHead) + logLow);
    const rest = ofPower - ((x - xHead) + factorial.low);
    const high = sum.high = exact + rest, low = sum.low = rest - (high - exact);
    const weight = Math.exp(high);
    last.weight = weight + weight * low;
  }
  if (x < a) lowerSeries();
  else upperFraction();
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

function outsideBand(): void {
  const { a, x } = io;
  addStirlingCorrection(term(-1, a, 0));
  weigh();
  if (a > FAR_FROM) last.slope = Math.abs(x - a);
  else if (x < a) lowerSeries();
  else upperFraction();
  last.factor = GAUSSIAN_PEAK * Math.sqrt(a) / last.slope;
}
