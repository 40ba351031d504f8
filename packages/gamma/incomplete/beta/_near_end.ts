/**
 * The tail at an end of the interval where the density is infinite: a < 1, x ≤ 1/2 and bx ≤ 1.
 *
 * I = b/(a + b)·(a + b)!/(a!·b!)·xᵃ·(1 + a·Σ (1 - b)ₙxⁿ/(n!(a + n))). Every term of log I has an
 * error in proportion to a, so it gives the complement too.
 *
 * @module
 */
import { addLog, setExponent, term } from "../_exponent.ts";
import { subtractLogOfOnePlus } from "../_quotient.ts";
import { tail, TOLERANCE, weigh } from "../_tail.ts";
import { addLogBinomial } from "./_log_binomial.ts";
import { point } from "./_point.ts";

const at = point, last = tail, tolerance = TOLERANCE;

/** Beyond this, 1 + a/b is a/b. */
const LOPSIDED = 1e30;

/** Computes the tail. */
export function nearEnd(): void {
  nearEndWithoutShare();
  if (at.a > LOPSIDED * at.b) addLogOfTinyShare();
  else subtractLogOfOnePlus(term(at.b, at.a, 0));
  weigh();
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
  setExponent(Math.log1p(excess));
  addLog(term(a, x, 0));
  addLogBinomial();
}

function addLogOfTinyShare(): void {
  addLog(term(1, at.b, 0));
  addLog(term(-1, at.a, 0));
}
