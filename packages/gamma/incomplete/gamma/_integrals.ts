/**
 * The integrals γ(a, x) and Γ(a, x) at `call.a`, `call.x`.
 *
 * - Where the series or the continued fraction is quick, that alone.
 * - Otherwise Γ(a) times the regularized function, joined in the exponent; for large a, overflow.
 * - Γ(a, x) for a ≤ 1/2 and small x: a series, and a recurrence in a.
 *
 * @module
 */
import { expm1Extended } from "@specfun/constants/internal/exp";
import { EULER } from "@specfun/constants/internal/trig";
import { addLog, exponent, setExponent, settleExponent, term } from "../_exponent.ts";
import { addLogFactorial, TABLE_TO } from "../_log_factorial.ts";
import { call, finishTail, tail, weigh } from "../_tail.ts";
import { alternatingSeries, lowerSeries, upperFraction } from "./_expansions.ts";
import { BAND_TO, gammaTail, setLogPower } from "./_gamma_tail.ts";
import { setPreciseLogPower } from "./_precise_power.ts";

const io = call, last = tail, sum = exponent;

/** From here on, either integral overflows unless its own expansion is quick. */
const LARGE_FROM = 200;
/** The fraction takes under 200 terms for x above the first, or for a below the second. */
const FRACTION_FROM_X = 0.5, FRACTION_BELOW_A = -20;
/** Below this in size, a changes Γ(a, x) by less than a rounding error. */
const NEGLIGIBLE_A = 1e-20;

/**
 * Sets the result to Γ(a, x) or γ(a, x), for any arguments. As one function it is too long to be
 * inlined, so that the public ones are, and their callers box nothing.
 */
export function integral(upper: boolean): void {
  const { a, x } = io;
  if (!(x > 0 && x < Infinity && a < Infinity && a > (upper ? -Infinity : 0))) {
    return upper ? upperAtEdge() : lowerAtEdge();
  }
  if (upper && a <= 0.5 && a > FRACTION_BELOW_A && x < FRACTION_FROM_X) {
    byRecurrence();
    setLogPower();
    weigh();
    last.factor = io.result;
  } else if (
    upper && (a <= 0.5 || (a < TABLE_TO && x > a + 1) || (a >= LARGE_FROM && x >= BAND_TO * a))
  ) {
    if (a < LARGE_FROM) setLogPower();
    else setPreciseLogPower();
    weigh();
    upperFraction();
    last.factor = 1 / last.slope;
  } else if (!upper && a > 1 && x < a && x < TABLE_TO) {
    setLogPower();
    weigh();
    lowerSeries();
    last.factor /= a;
  } else if (a < LARGE_FROM) {
    gammaTail();
    if (upper !== last.isUpper) {
      finishTail(upper);
      setExponent(0);
      last.factor = io.result;
    }
    addLogFactorial(term(1, a, 0));
    addLog(term(-1, a, 0));
    weigh();
  } else {
    io.result = Infinity;
    return;
  }
  finishTail(last.isUpper);
}

function lowerAtEdge(): void {
  const { a, x } = io;
  if (!(a >= 0 && x >= 0) || (a === 0 && x === 0)) io.result = NaN;
  else if (x === Infinity && a > 0 && a < LARGE_FROM) completeIntegral();
  else io.result = a === 0 || x > 1 ? Infinity : 0;
}

function upperAtEdge(): void {
  const { a, x } = io;
  if (!(x >= 0) || a !== a || (a === Infinity && x === Infinity)) io.result = NaN;
  else if (x === 0 && a > 0 && a < LARGE_FROM) completeIntegral();
  else io.result = a === Infinity || x < 1 ? Infinity : 0;
}

function completeIntegral(): void {
  io.x = Number.MAX_VALUE;
  integral(false);
}

/** Sets the result to G(a) = x⁻ᵃeˣΓ(a, x), by G(a - 1) = (1 - x·G(a))/(1 - a), for small x. */
function byRecurrence(): void {
  const { a, x } = io, steps = Math.round(-a), start = a + steps;
  io.a = start;
  alternatingSeries();
  const series = io.result;
  withoutPole();
  let scaled = Math.exp(x) * (io.result - series);
  for (let k = 1; k <= steps; k++) scaled = (1 - x * scaled) / (k - start);
  io.a = a;
  io.result = scaled;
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
