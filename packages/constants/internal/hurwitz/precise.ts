/**
 * The Hurwitz sum of complex arguments, in double-double.
 *
 * @module
 */
import { BERNOULLI_WEIGHTS, BERNOULLI_WEIGHTS_LOW } from "../../_data/euler_maclaurin.ts";
import type { ComplexParts } from "../elementary/complex_arithmetic.ts";
import { ComplexPrecise } from "../elementary/complex_precise.ts";
import { seriesReach } from "./_reach.ts";

/** What a {@linkcode HurwitzSum} computes. */
export interface HurwitzSumOptions {
  /** Also gives ∂/∂s, in `derivative`. */
  derivative?: boolean;
  /** Gives ζ(s, a) - 1/(s - 1), which is regular at s = 1, and its derivative. */
  withoutPole?: boolean;
}

/** The relative error of one double-double operation, with a margin. */
const ROUNDING = 2e-31;
/** About 20 ms of work. */
const MOST_TERMS = 10000;
/** Below this |u|, (e^u - 1)/u comes from its series, which is then done in so many terms. */
const POLE_SERIES_BELOW = 0.25, POLE_SERIES_TERMS = 21;

const s = /* @__PURE__ */ new ComplexPrecise(), logScale = /* @__PURE__ */ new ComplexPrecise();
/** k + a, its logarithm, and its term. */
const w = /* @__PURE__ */ new ComplexPrecise(), logW = /* @__PURE__ */ new ComplexPrecise();
const power = /* @__PURE__ */ new ComplexPrecise();
/** A part of the sum, and its derivative. */
const part = /* @__PURE__ */ new ComplexPrecise(), slope = /* @__PURE__ */ new ComplexPrecise();
const u = /* @__PURE__ */ new ComplexPrecise(), v = /* @__PURE__ */ new ComplexPrecise();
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
  /** Its derivative in s, if the options ask for it. */
  readonly derivative: ComplexPrecise = new ComplexPrecise();
  /** The total size of all that was added; over `value.size()`, it measures the cancellation. */
  size: number = NaN;
  /** An estimate of the absolute error of `value`; Infinity if the sum was given up. */
  error: number = NaN;
  /** The same for `derivative`. */
  derivativeError: number = NaN;
  /** How many terms were added, of the sum and of the series. */
  terms: number = 0;

  readonly #hasDerivative: boolean;
  readonly #hasPole: boolean;
  #tolerance = NaN;

  /** Makes a sum that is yet to be evaluated. */
  constructor(options: HurwitzSumOptions = {}) {
    this.#hasDerivative = options.derivative === true;
    this.#hasPole = options.withoutPole !== true;
  }

  /**
   * Evaluates the sum at finite arguments, to a relative `tolerance` from 1e-31 up, less what
   * cancels. No k + a may be zero; where one is negative, the sign of a zero `a.im` picks the side.
   * It takes about |Im s|/4 - Re a terms, and gives up beyond 10,000.
   *
   * Terms must stay below 1e290. To that end, a `logFactor` multiplies all results by its
   * exponential, which counts as a constant in the derivative: s·log a gives a^s·ζ(s, a).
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
    this.derivative.set(0, 0);
    this.size =
      this.error =
      this.derivativeError =
      this.terms =
        0;
    this.#tolerance = tolerance;
    if (this.#addLeadingTerms()) {
      if (this.#hasPole) this.#addIntegral();
      else this.#addIntegralWithoutPole();
      this.#addSeries();
    }
    const rounding = ROUNDING * this.size * (4 + s.size() * logW.size() + logScale.size());
    this.error += rounding;
    this.derivativeError += rounding * (1 + logW.size());
    return this;
  }

  /** Returns whether the rest still counts, with its first term in `power`. */
  #addLeadingTerms(): boolean {
    const reach = seriesReach(s.re, s.im, -Math.log(this.#tolerance));
    // With Re s ≤ 2 the rest is never negligible, so a sum that cannot reach the series is not begun.
    const isHopeless = !(s.re > 2) && w.size() + MOST_TERMS < reach;
    for (; !isHopeless && this.terms < MOST_TERMS; w.addReal(1, 0)) {
      power.copy(logW.copy(w).log()).multiply(s).negate().add(logScale).exp();
      if (w.re >= 0 && w.re * w.re + w.im * w.im >= reach * reach) return true;
      if (this.#hasPole && this.#isRestNegligible()) return false;
      part.copy(power);
      slope.set(0, 0);
      this.#addPart();
    }
    this.error = this.derivativeError = Infinity;
    return false;
  }

  /** Bounds the rest by an integral. A term's modulus also changes with its angle, times Im s. */
  #isRestNegligible(): boolean {
    if (!(s.re > 2 && w.re > 0 && this.terms > 0)) return false;
    const growth = Math.exp(Math.max(0, -s.im * logW.im));
    this.error = power.size() * growth * (1 + 2 * w.size() / Math.sqrt(s.re - 1));
    this.derivativeError = this.#hasDerivative ? this.error * (1 + logW.size()) : 0;
    return this.#isWithinTolerance();
  }

  #isWithinTolerance(): boolean {
    return this.error <= this.#tolerance * this.value.size() &&
      this.derivativeError <= this.#tolerance * this.derivative.size();
  }

  /** Adds `part`, which holds a factor w^-s; `slope` is its derivative but for that factor's. */
  #addPart(): void {
    this.value.add(part);
    this.size += part.size();
    this.terms++;
    if (this.#hasDerivative) this.derivative.add(slope).subtract(scratch.copy(part).multiply(logW));
  }

  /** Adds w^(1 - s)/(s - 1). */
  #addIntegral(): void {
    v.copy(s).addReal(-1, 0).invert();
    part.copy(power).multiply(w).multiply(v);
    if (this.#hasDerivative) slope.copy(part).multiply(v).negate();
    this.#addPart();
  }

  /** Adds (w^(1 - s) - 1)/(s - 1) = -log w·(e^u - 1)/u, where u = (1 - s) log w. */
  #addIntegralWithoutPole(): void {
    u.copy(s).addReal(-1, 0).multiply(logW).negate();
    if (u.size() < POLE_SERIES_BELOW) {
      part.set(1, 0);
      slope.set(0, 0);
      for (let k = POLE_SERIES_TERMS; k > 1; k--) {
        slope.multiply(u).add(part).divideReal(k, 0);
        part.multiply(u).divideReal(k, 0).addReal(1, 0);
      }
      v.copy(logScale).exp().multiply(logW).negate();
      part.multiply(v);
      slope.multiply(v).multiply(logW);
    } else {
      this.#addIntegral();
      part.copy(logScale).exp().multiply(v).negate();
      slope.copy(part).multiply(v);
    }
    this.value.add(part);
    this.derivative.subtract(slope);
    this.size += part.size();
  }

  /** Adds half the first term, and the Bernoulli series until it is done or starts to diverge. */
  #addSeries(): void {
    part.copy(power).scale(0.5, 0);
    slope.set(0, 0);
    this.#addPart();
    const turningPoint = 4 * Math.PI ** 2 * (w.re * w.re + w.im * w.im) - s.im * s.im;
    // From here on, u is w^-s·s(s + 1)…(s + 2j)/w^(2j + 1), and v its derivative but for w^-s.
    v.copy(power).multiply(w.invert());
    u.copy(v).multiply(s);
    for (let j = 0; j < BERNOULLI_WEIGHTS.length; j++) {
      part.copy(u).scale(BERNOULLI_WEIGHTS[j], BERNOULLI_WEIGHTS_LOW[j]);
      if (this.#hasDerivative) slope.copy(v).scale(BERNOULLI_WEIGHTS[j], BERNOULLI_WEIGHTS_LOW[j]);
      this.#addPart();
      this.error = part.size();
      this.derivativeError = this.#hasDerivative ? slope.size() + this.error * logW.size() : 0;
      const next = s.re + 2 * j + 2;
      if (this.#isWithinTolerance() || (next > 0 && next * next > turningPoint)) return;
      this.#rise(2 * j + 1);
      this.#rise(2 * j + 2);
    }
  }

  /** Multiplies u by (s + k)/w, where `w` holds the reciprocal by now. */
  #rise(k: number): void {
    scratch.copy(s).addReal(k, 0).multiply(w);
    if (this.#hasDerivative) v.multiply(scratch).add(slope.copy(u).multiply(w));
    u.multiply(scratch);
  }
}
