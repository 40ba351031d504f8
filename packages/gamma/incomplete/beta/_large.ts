/**
 * The beta distribution when both parameters are large.
 *
 * @module
 */
import { outOfLine } from "@specfun/constants/internal/register";
import { setExponent, term } from "../_exponent.ts";
import { addDeviance } from "../_quotient.ts";
import { tail, weigh } from "../_tail.ts";
import { addStirlingCorrection, GAUSSIAN_PEAK, large, uniformTail } from "../_uniform.ts";
import { fraction } from "./_fraction.ts";
import { point } from "./_point.ts";

const at = point, last = tail, byFraction = /* @__PURE__ */ outOfLine(outsideBand);

/** The uniform expansion serves for λ up to this times ν, and needs this many terms there. */
const BAND = 0.4, ORDER = 20;

/** The Taylor coefficients in η of g = w/η, of its square and of its reciprocal. */
const g = /* @__PURE__ */ new Float64Array(ORDER + 1);
const square = /* @__PURE__ */ new Float64Array(ORDER + 1);
const reciprocal = /* @__PURE__ */ new Float64Array(ORDER + 1);

/**
 * Computes the tail, for λ ≥ 0. By Stirling's formula xᵃyᵇ/B(a, b) is √(ν/2π)·exp(the deviances
 * of (a + b)x from a and of (a + b)y from b, and three corrections).
 */
export function bothLarge(): void {
  const { a, b, lambda, lambdaLow } = at;
  setExponent(0);
  addDeviance(term(a, -lambda, -lambdaLow));
  addDeviance(term(b, lambda, lambdaLow));
  if (lambda > BAND * large.nu) return byFraction();
  expand();
  uniformTail(reciprocal, ORDER);
}

function outsideBand(): void {
  const { a, b } = at;
  addStirlingCorrection(term(1, a + b, 0));
  addStirlingCorrection(term(-1, a, 0));
  addStirlingCorrection(term(-1, b, 0));
  weigh();
  fraction();
  last.factor = GAUSSIAN_PEAK * Math.sqrt(large.nu) / last.slope;
}

/**
 * Expands f = η/w, for the parameters in the caller's order. With the mean p = 1 - q and
 * w = (x - p)/(pq), the coefficients follow from w·w' = η(1 + (q - p)w - pq·w²).
 */
function expand(): void {
  const { a, b } = at, total = a + b;
  const skew = (last.isUpper ? a - b : b - a) / total, spread = large.nu / total;
  g[0] = square[0] = reciprocal[0] = 1;
  for (let n = 1; n <= ORDER; n++) {
    let inner = 0, mixed = 0;
    for (let k = 1; k < n; k++) {
      inner += g[k] * g[n - k];
      mixed += g[k] * reciprocal[n - k];
    }
    square[n] = 2 * (skew * g[n - 1] - (n > 1 ? spread * square[n - 2] : 0)) / (n + 2);
    g[n] = 0.5 * (square[n] - inner);
    reciprocal[n] = -(mixed + g[n]);
  }
}
