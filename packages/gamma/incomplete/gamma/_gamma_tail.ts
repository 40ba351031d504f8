/**
 * The regularised incomplete gamma functions at `call.a`, `call.x`.
 *
 * - a < 1 and x < 1: log P from the alternating series, accurate enough to give Q too.
 * - Large a, with x near a: Temme's uniform expansion.
 * - Otherwise P from its series if x < a, and Q from Legendre's continued fraction if not.
 *
 * @module
 */
import { low } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { stirlingCorrection } from "@specfun/constants/internal/stirling";
import { GAMMA_UNIFORM_SERIES } from "../../_data/incomplete.ts";
import { addMultiple, addTerm, setExponent } from "../_exponent.ts";
import { subtractLogFactorial, TABLE_TO } from "../_log_factorial.ts";
import { call, finishTail, tail } from "../_tail.ts";
import { addDeviance, GAUSSIAN_PEAK, large, setExcess, uniformTail } from "../_uniform.ts";
import { alternatingSeries, lowerSeries, upperFraction } from "./_expansions.ts";

const io = call, last = tail, largeFrom = TABLE_TO;

/** The band of x/a for the uniform expansion. Outside it the other methods take under 35 terms. */
export const BAND_FROM = 0.35, BAND_TO = 2.2;
const UNIFORM_ORDER = 28;

/** Sets the result to Q(a, x) or P(a, x), for any arguments. */
export function regularisedGamma(upper: boolean): void {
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

/** Computes a tail, for finite positive arguments. */
export function gammaTail(): void {
  const { a, x } = io;
  if (a >= largeFrom) return largeShape();
  if (a < 1 && x < 1) return nearOrigin();
  setLogPower();
  subtractLogFactorial(a);
  if (x < a) lowerSeries();
  else upperFraction();
  last.factor = a / last.slope;
}

/** Sets the exponent to log(xᵃe⁻ˣ). */
export function setLogPower(): void {
  setExponent(-io.x, 0);
  addMultiple(io.a, logExtended(io.x), low[0]);
}

/** P = xᵃ/a!·(1 + a·Σ (-x)ⁿ/(n!(a + n))). Each term of log P has an error in proportion to a. */
function nearOrigin(): void {
  const { a, x } = io;
  alternatingSeries();
  const excess = a * io.result;
  setExponent(Math.log1p(excess), 0);
  addMultiple(a, logExtended(x), low[0]);
  subtractLogFactorial(a);
  last.isUpper = false;
  last.factor = 1;
  last.slope = a * Math.exp(-x) / (1 + excess);
}

/** By Stirling's formula, xᵃe⁻ˣ/Γ(a) = √(a/2π)·exp(a(log(x/a) - x/a + 1) - the correction). */
function largeShape(): void {
  const { a, x } = io;
  setExponent(0, 0);
  setExcess(x, a);
  addDeviance();
  if (x <= BAND_FROM * a || x >= BAND_TO * a) return outsideBand();
  large.nu = a;
  last.isUpper = x >= a;
  uniformTail(GAMMA_UNIFORM_SERIES, UNIFORM_ORDER);
}

function outsideBand(): void {
  const { a, x } = io;
  addTerm(-stirlingCorrection(a), 0);
  if (x < a) lowerSeries();
  else upperFraction();
  last.factor = GAUSSIAN_PEAK * Math.sqrt(a) / last.slope;
}
