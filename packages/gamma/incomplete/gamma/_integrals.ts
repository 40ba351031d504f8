/**
 * The integrals γ(a, x) and Γ(a, x) at `call.a`, `call.x`.
 *
 * - Where the series or the continued fraction is quick, that alone.
 * - Otherwise Γ(a) times the regularised function, joined in the exponent; for large a, overflow.
 * - Γ(a, x) for a ≤ 1/2 and small x: a series, and a recurrence in a.
 *
 * @module
 */
import { exponentOf, scale } from "@specfun/constants/internal/bits";
import { low, productError } from "@specfun/constants/internal/double-double";
import { expm1Extended } from "@specfun/constants/internal/exp";
import { logPrecise } from "@specfun/constants/internal/log";
import { EULER, LN2, LN2_LOW } from "@specfun/constants/internal/trig";
import { LN2_LAST } from "../../_data/incomplete.ts";
import { add, addLog, exponent, setExponent, settleExponent, term } from "../_exponent.ts";
import { addLogFactorial, TABLE_TO } from "../_log_factorial.ts";
import { call, finishTail, tail, weigh } from "../_tail.ts";
import { alternatingSeries, lowerSeries, upperFraction } from "./_expansions.ts";
import { BAND_TO, gammaTail, setLogPower } from "./_gamma_tail.ts";

const io = call, last = tail, sum = exponent;

/** From here on, either integral overflows unless its own expansion is quick. */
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
  const isDirect = a > 1 && x < a && x < TABLE_TO;
  if (!isDirect) return a < LARGE_FROM ? fromRegularised(false) : overflow();
  setLogPower();
  weigh();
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
  const isDirect = a <= 0.5 || (x > a + 1 && a < TABLE_TO);
  if (!isDirect) return fromRegularised(true);
  const isSlow = x < FRACTION_FROM_X && a > FRACTION_BELOW_A;
  if (isSlow) byRecurrence();
  setLogPower();
  weigh();
  if (!isSlow) upperFraction();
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
  last.factor = 1 / last.slope;
  finishTail(last.isUpper);
}

function fromRegularised(upper: boolean): void {
  gammaTail();
  if (upper !== last.isUpper) {
    finishTail(upper);
    setExponent(0);
    last.factor = io.result;
    last.isUpper = upper;
  }
  addLogFactorial(term(1, io.a, 0));
  addLog(term(-1, io.a, 0));
  weigh();
  finishTail(upper);
}

/** The result is finite only where a·log x cancels x, and there the logarithm needs every bit. */
function farOutForLargeShape(): void {
  const { a, x } = io, k = exponentOf(x * Math.SQRT1_2) + 1;
  setExponent(-x);
  addMultipleOfLog2(k);
  add(term(a, logPrecise(scale(x, -k), 0), low[0]));
  weigh();
  upperFraction();
  divideBySlope();
}

/** Adds a·k·log 2 from its largest part down, so that the sum has cancelled before it rounds. */
function addMultipleOfLog2(k: number): void {
  const first = k * LN2, second = k * LN2_LOW;
  add(term(io.a, first, 0));
  settleExponent();
  add(term(io.a, productError(k, LN2, first), 0));
  add(term(io.a, second, productError(k, LN2_LOW, second) + k * LN2_LAST));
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
  setExponent(0);
  addLog(term(-a, x, 0));
  addLogFactorial(term(1, a, 0));
  settleExponent();
  io.result = expm1Extended(sum.high, sum.low) / a;
}
