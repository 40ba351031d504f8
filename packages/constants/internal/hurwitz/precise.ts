/**
 * The Hurwitz sum of complex arguments, in double-double.
 *
 * @module
 */
import { BERNOULLI_WEIGHTS, BERNOULLI_WEIGHTS_LOW } from "../../_data/euler_maclaurin.ts";
import type { ComplexParts } from "../elementary/complex_arithmetic.ts";
import { ComplexPrecise } from "../elementary/complex_precise.ts";
import { seriesReach } from "./_reach.ts";

/** The relative error of one double-double operation, with a margin. */
const ROUNDING = 2e-31;
/** About 20 ms of work. */
const MOST_TERMS = 10000;

const s = /* @__PURE__ */ new ComplexPrecise(), logScale = /* @__PURE__ */ new ComplexPrecise();
/** k + a, its logarithm, and its term. */
const w = /* @__PURE__ */ new ComplexPrecise(), logW = /* @__PURE__ */ new ComplexPrecise();
const power = /* @__PURE__ */ new ComplexPrecise();
/** A part of the sum, and a term of the series but for its weight. */
const part = /* @__PURE__ */ new ComplexPrecise(), u = /* @__PURE__ */ new ComplexPrecise();
const scratch = /* @__PURE__ */ new ComplexPrecise();

/**
 * ζ(s, a) with principal powers, continued to all s. Make each instance once, at module level.
 *
 * For Re s < 0 the terms cancel, by about (2πe·|w|/|s|)^-Re s, where |w| grows with the digits
 * asked for. So check `error`, and ask for no more than is needed: at s = -30 a tolerance of 1e-16
 * leaves 13 digits, and 1e-30 leaves 6.
 */
export class HurwitzSum {
  /** The sum. */
  readonly value: ComplexPrecise = new ComplexPrecise();
  /** The total size of all that was added; over `value.size()`, it measures the cancellation. */
  size: number = NaN;
  /** An estimate of the absolute error of `value`; Infinity if the sum was given up. */
  error: number = NaN;
  /** How many terms were added, of the sum and of the series. */
  terms: number = 0;

  #tolerance = NaN;

  /**
   * Evaluates the sum at finite arguments, to a relative `tolerance` from 1e-31 up, less what
   * cancels. No k + a may be zero; where one is negative, the sign of a zero `a.im` picks the side.
   * It takes about |Im s|/4 - Re a terms, and gives up beyond 10,000.
   *
   * Terms must stay below 1e290. To that end, a `logFactor` multiplies all results by its
   * exponential: s·log a gives a^s·ζ(s, a).
   */
  evaluate(
    order: ComplexParts,
    a: ComplexParts,
    tolerance: number,
    logFactor?: ComplexParts,
  ): this {
    s.copy(order);
    w.copy(a);
    if (logFactor === undefined) logScale.set(0, 0);
    else logScale.copy(logFactor);
    this.value.set(0, 0);
    this.size = this.error = this.terms = 0;
    this.#tolerance = tolerance;
    if (this.#addLeadingTerms()) {
      this.#addIntegral();
      this.#addSeries();
    }
    this.error += ROUNDING * this.size * (4 + s.size() * logW.size() + logScale.size());
    return this;
  }

  /** Returns whether the rest still counts, with its first term in `power`. */
  #addLeadingTerms(): boolean {
    const reach = seriesReach(s.re, s.im, -Math.log(this.#tolerance));
    // With Re s ≤ 2 the rest is never negligible, so a sum that cannot reach the series is not
    // begun.
    const isHopeless = !(s.re > 2) && w.size() + MOST_TERMS < reach;
    for (; !isHopeless && this.terms < MOST_TERMS; w.addReal(1, 0)) {
      power.copy(logW.copy(w).log()).multiply(s).negate().add(logScale).exp();
      if (w.re >= 0 && w.re * w.re + w.im * w.im >= reach * reach) return true;
      if (this.#isRestNegligible()) return false;
      part.copy(power);
      this.#addPart();
    }
    this.error = Infinity;
    return false;
  }

  /** Bounds the rest by an integral. A term's modulus also changes with its angle, times Im s. */
  #isRestNegligible(): boolean {
    if (!(s.re > 2 && w.re > 0 && this.terms > 0)) return false;
    const growth = Math.exp(Math.max(0, -s.im * logW.im));
    this.error = power.size() * growth * (1 + 2 * w.size() / Math.sqrt(s.re - 1));
    return this.#isWithinTolerance();
  }

  #isWithinTolerance(): boolean {
    return this.error <= this.#tolerance * this.value.size();
  }

  #addPart(): void {
    this.value.add(part);
    this.size += part.size();
    this.terms++;
  }

  /** Adds w^(1 - s)/(s - 1). */
  #addIntegral(): void {
    part.copy(power).multiply(w).multiply(scratch.copy(s).addReal(-1, 0).invert());
    this.#addPart();
  }

  /** Adds half the first term, and the Bernoulli series until it is done or starts to diverge. */
  #addSeries(): void {
    part.copy(power).scale(0.5, 0);
    this.#addPart();
    const turningPoint = 4 * Math.PI ** 2 * (w.re * w.re + w.im * w.im) - s.im * s.im;
    // From here on, u is w^-s·s(s + 1)…(s + 2j)/w^(2j + 1).
    u.copy(power).multiply(w.invert()).multiply(s);
    for (let j = 0; j < BERNOULLI_WEIGHTS.length; j++) {
      part.copy(u).scale(BERNOULLI_WEIGHTS[j], BERNOULLI_WEIGHTS_LOW[j]);
      this.#addPart();
      this.error = part.size();
      const next = s.re + 2 * j + 2;
      if (this.#isWithinTolerance() || (next > 0 && next * next > turningPoint)) return;
      this.#rise(2 * j + 1);
      this.#rise(2 * j + 2);
    }
  }

  /** Multiplies u by (s + k)/w, where `w` holds the reciprocal by now. */
  #rise(k: number): void {
    u.multiply(scratch.copy(s).addReal(k, 0).multiply(w));
  }
}
