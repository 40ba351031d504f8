/**
 * The tail at an end of the interval where the density is infinite: a < 1, x ≤ 1/2 and bx ≤ 1.
 *
 * I = b/(a + b)·(a + b)!/(a!·b!)·xᵃ·(1 + a·Σ (1 - b)ₙxⁿ/(n!(a + n))). Every term of log I has an error
 * in proportion to a, so it gives the complement too.
 *
 * @module
 */
import { low } from "@specfun/constants/internal/double-double";
import { log1pExtended, logExtended } from "@specfun/constants/internal/log";
import { addTerm, setExponent } from "../_exponent.ts";
import { divideBy, quotient, setDividend } from "../_quotient.ts";
import { tail, TOLERANCE } from "../_tail.ts";
import { addLogBinomial } from "./_log_binomial.ts";
import { addLogOfX, point } from "./_point.ts";

const at = point, last = tail, ratio = quotient, tolerance = TOLERANCE;

/** Beyond this, 1 + a/b is a/b. */
const LOPSIDED = 1e30;

/** Computes the tail. */
export function nearEnd(): void {
  nearEndWithoutShare();
  if (at.a > LOPSIDED * at.b) addLogOfTinyShare();
  else addLogOfShare();
}

/** Computes the tail over its share b/(a + b) of the whole, which it tends to as a and b vanish. */
export function nearEndWithoutShare(): void {
  const { a, b, x } = at, first = (1 - b) * x, least = tolerance * x * (1 + b);
  let power = first, sum = 0;
  for (let n = 2; Math.abs(power) > least; n++) {
    power *= (n - b) * x / n;
    sum += power / (a + n);
  }
  const excess = a * (first / (a + 1) + sum);
  last.factor = 1;
  last.slope = a * Math.exp(b * Math.log1p(-x)) / (1 + excess);
  setExponent(Math.log1p(excess), 0);
  addLogOfX();
  addLogBinomial();
}

function addLogOfShare(): void {
  setDividend(at.a, 0);
  divideBy(at.b);
  addTerm(-log1pExtended(ratio.high, ratio.low), -low[0]);
}

function addLogOfTinyShare(): void {
  addTerm(logExtended(at.b), low[0]);
  addTerm(-logExtended(at.a), -low[0]);
}
