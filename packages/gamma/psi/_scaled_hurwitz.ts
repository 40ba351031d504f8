/**
 * aⁿ·ζ(n, a) = Σ (1 + k/a)⁻ⁿ for a whole order of any size.
 *
 * Next to the imaginary axis some √n terms count, each with a phase of about √n, and they cancel.
 * So a high order takes its terms in double-double, and turns to the Euler-Maclaurin series as soon
 * as that converges. At the highest orders this is at once, unless ψ⁽ᵐ⁾ overflows.
 *
 * @module
 */
import { ComplexPrecise, complexResult } from "@specfun/constants/internal/complex";
import {
  BERNOULLI_WEIGHTS,
  complexScaledHurwitz,
} from "@specfun/constants/internal/euler-maclaurin";

const sum = /* @__PURE__ */ new ComplexPrecise(), term = /* @__PURE__ */ new ComplexPrecise();
const inverse = /* @__PURE__ */ new ComplexPrecise(), tail = /* @__PURE__ */ new ComplexPrecise();
const rising = /* @__PURE__ */ new ComplexPrecise(), addend = /* @__PURE__ */ new ComplexPrecise();

/** Up to this order, the sum in plain doubles loses little. */
const PLAIN_UP_TO = 64;
/** From |a| = n/4 + this on, the series falls by 0.41 a term or more, for as long as is needed. */
const SERIES_MARGIN = 20;
/** More terms count only where ψ⁽ᵐ⁾ overflows by far, and just the signs of its parts matter. */
const MOST_TERMS = 500;
const NEGLIGIBLE = 1e-18;
/** Below this modulus the first term is all, and above its reciprocal the integral. */
const TINY = 1e-100;

/** Leaves the sum in `complexResult`, for a whole n from 2 to 1e21 and a finite a with Re a ≥ 0. */
export function scaledHurwitz(n: number, a: ComplexPrecise): void {
  if (a.size() < TINY) sum.set(1, 0);
  else if (a.size() > 1 / TINY) sum.set(a.re / (n - 1), a.im / (n - 1));
  else if (n > PLAIN_UP_TO) sumTerms(n, a);
  else return complexScaledHurwitz(n, a.re, a.im);
  complexResult.re = sum.re;
  complexResult.im = sum.im;
}

function sumTerms(n: number, a: ComplexPrecise): void {
  const reach = n / 4 + SERIES_MARGIN;
  let k = 0;
  sum.set(0, 0);
  term.set(1, 0);
  inverse.copy(a).invert();
  while (Math.hypot(a.re + k, a.im) < reach && k < MOST_TERMS) {
    sum.add(term);
    term.copy(inverse).scale(++k, 0).log1p().scale(-n, 0).exp();
    if (term.size() < NEGLIGIBLE) return;
  }
  inverse.copy(tail.copy(a).addReal(k, 0)).invert();
  if (k < MOST_TERMS) setSeries(n);
  else tail.copy(inverse).scale(-n, 0).exp().negate().addReal(1, 0).invert(); // As if geometric.
  sum.add(tail.multiply(term));
}

/** Turns w in `tail` into w/(n - 1) + ½ + Σ B(2j)/(2j)!·n(n + 1)…(n + 2j - 2)/w^(2j - 1). */
function setSeries(n: number): void {
  tail.divideReal(n - 1, 0).addReal(0.5, 0);
  rising.copy(inverse).scale(n, 0);
  inverse.multiply(inverse);
  for (let j = 1; j <= BERNOULLI_WEIGHTS.length; j++) {
    tail.add(addend.copy(rising).scale(BERNOULLI_WEIGHTS[j - 1], 0));
    if (addend.size() < NEGLIGIBLE) break;
    rising.multiply(inverse).scale((n + 2 * j - 1) * (n + 2 * j), 0);
  }
}
