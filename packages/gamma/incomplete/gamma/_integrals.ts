/**
 * The integrals γ(a, x) and Γ(a, x) at `call.a`, `call.x`.
 *
 * - Moderate a: Γ(a) times the regularised function, joined in the exponent.
 * - Large a: the series or the continued fraction alone, as everything near x = a overflows.
 * - Γ(a, x) for a ≤ 1/2: the continued fraction, or for small x a series and a recurrence in a.
 *
 * @module
 */
import { exponentOf, scale } from "@specfun/constants/internal/bits";
import { low, productError } from "@specfun/constants/internal/double-double";
import { expm1Extended, expTimes } from "@specfun/constants/internal/exp";
import { logExtended, logPrecise } from "@specfun/constants/internal/log";
import { EULER, LN2, LN2_LOW } from "@specfun/constants/internal/trig";
import { LN2_LAST } from "../../_data/incomplete.ts";
import { addMultiple, addTerm, exponent, setExponent } from "../_exponent.ts";
import { addLogFactorial } from "../_log_factorial.ts";
import { call, finishTail, tail } from "../_tail.ts";
import { alternatingSeries, lowerSeries, upperFraction } from "./_expansions.ts";
import { BAND_FROM, BAND_TO, gammaTail, setLogPower } from "./_gamma_tail.ts";

const io = call, last = tail, sum = exponent;

/** From here on, either integral overflows unless x is well outside the band around a. */
const LARGE_FROM = 200;
/** The fraction takes under 200 terms for x above the first, and for any x with a below the second. */
const FRACTION_FROM_X = 0.5, FRACTION_BELOW_A = -20;
/** Below this in size, a changes Γ(a, x) by less than a rounding error. */
const NEGLIGIBLE_A = 1e-20;

/** Sets the result to γ(a, x), for any arguments. */
export function lowerIntegral(): void {
  const { a, x } = io;
  if (!(a > 0 && x > 0 && a < Infinity)) return lowerAtEdge();
  io.x = Math.min(x, Number.MAX_VALUE);
  if (a < LARGE_FROM) return fromRegularised(false);
  if (x > BAND_FROM * a) return overflow();
  setLogPower();
  lowerSeries();
  divideBySlope();
}

function lowerAtEdge(): void {
  const { a, x } = io;
  if (!(a >= 0 && x >= 0) || (a === 0 && x === 0)) io.result = NaN;
  else io.result = a === 0 || x > 1 ? Infinity : 0;
}

/** Sets the result to Γ(a, x), for any arguments. */
export function upperIntegral(): void {
  const { a, x } = io;
  if (!(x > 0 && x < Infinity && Math.abs(a) < Infinity)) return upperAtEdge();
  if (a >= LARGE_FROM) return x < BAND_TO * a ? overflow() : farOutForLargeShape();
  if (a > 0.5) return fromRegularised(true);
  if (x < FRACTION_FROM_X && a > FRACTION_BELOW_A) byRecurrence();
  else upperFraction();
  setLogPower();
  divideBySlope();
}

function upperAtEdge(): void {
  const { a, x } = io;
  if (!(x >= 0) || a !== a || (a === Infinity && x === Infinity)) io.result = NaN;
  else if (x === 0 && a > 0 && a < LARGE_FROM) completeIntegral();
  else io.result = a === Infinity || x < 1 ? Infinity : 0;
}

function completeIntegral(): void {
  io.x = Infinity;
  lowerIntegral();
}

function overflow(): void {
  io.result = Infinity;
}

function divideBySlope(): void {
  io.result = expTimes(sum.high, sum.low, 1 / last.slope, 0);
}

function fromRegularised(upper: boolean): void {
  gammaTail();
  if (upper !== last.isUpper) {
    finishTail(upper);
    setExponent(0, 0);
    last.factor = io.result;
    last.isUpper = upper;
  }
  addLogGamma();
  finishTail(upper);
}

function addLogGamma(): void {
  addLogFactorial(io.a, 0);
  addTerm(-logExtended(io.a), -low[0]);
}

/** The result is finite only where a·log x cancels x, and there the logarithm needs every bit. */
function farOutForLargeShape(): void {
  const { a, x } = io, k = exponentOf(x * Math.SQRT1_2) + 1;
  setExponent(-x, 0);
  addMultipleOfLog2(k);
  addMultiple(a, logPrecise(scale(x, -k), 0), low[0]);
  upperFraction();
  divideBySlope();
}

/** Adds a·k·log 2 from its largest part down, so that the sum has cancelled before it rounds. */
function addMultipleOfLog2(k: number): void {
  const first = k * LN2, second = k * LN2_LOW;
  addMultiple(io.a, first, 0);
  addMultiple(io.a, productError(k, LN2, first), 0);
  addMultiple(io.a, second, productError(k, LN2_LOW, second) + k * LN2_LAST);
}

/** G(a) = x⁻ᵃeˣΓ(a, x) obeys G(a - 1) = (1 - x·G(a))/(1 - a), which is stable for small x. */
function byRecurrence(): void {
  const { a, x } = io, steps = Math.round(-a), start = a + steps;
  io.a = start;
  alternatingSeries();
  const series = io.result;
  withoutPole();
  let scaled = Math.exp(x) * (io.result - series);
  for (let k = 1; k <= steps; k++) scaled = (1 - x * scaled) / (k - start);
  io.a = a;
  last.slope = 1 / scaled;
}

/** Sets the result to x⁻ᵃΓ(a) - 1/a, in which the pole at a = 0 cancels, for |a| ≤ 1/2. */
function withoutPole(): void {
  const { a, x } = io;
  if (Math.abs(a) < NEGLIGIBLE_A) {
    io.result = -EULER - Math.log(x);
    return;
  }
  setExponent(0, 0);
  addMultiple(-a, logExtended(x), low[0]);
  addLogFactorial(a, 0);
  io.result = expm1Extended(sum.high, sum.low) / a;
}
