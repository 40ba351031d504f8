/**
 * What a method is asked for, and its account of what it did.
 *
 * @module
 */
import type { ComplexPrecise } from "@specfun/constants/internal/complex";
import { low, multiply } from "@specfun/constants/internal/double-double";
import { LN2, LN2_LOW } from "@specfun/constants/internal/trig";
import type { Value } from "../arithmetic/_value.ts";

/** Past 2^400, terms are scaled, which leaves room for what multiplies them. */
const SCALED_FROM = 400;

class Tally {
  /** Terms are dropped below this part of the result. */
  cut = NaN;
  /** Where the result is not known beforehand, it is taken for this part of the terms' sizes. */
  slack = NaN;
  /** The sizes of the terms, each times its rounding error in units. */
  rounding = NaN;
  /** A bound on what was dropped. */
  truncation = NaN;
  terms = 0;
  /** The method's value, and the two errors, are yet to be multiplied by 2^shift. */
  shift = NaN;

  /** Starts a new account. */
  reset(): void {
    this.rounding =
      this.truncation =
      this.terms =
      this.shift =
        0;
  }

  /** Notes that the sum so far has been multiplied by a number of this size. */
  multiply(size: number): void {
    this.rounding *= size;
    this.truncation *= size;
  }

  /**
   * Raises the shift, if need be, for terms of about e^`exponent`, and rescales the `sum` so far.
   */
  makeRoomFor(exponent: number, sum: Value): void {
    const rise = Math.round(exponent / LN2) - this.shift;
    if (!(rise > SCALED_FROM)) return;
    this.shift += rise;
    this.multiply(2 ** -rise);
    sum.timesPowerOfTwo(-rise);
  }

  /** Takes the shift out of the exponent of a term. */
  unshift(exponent: ComplexPrecise): ComplexPrecise {
    if (this.shift === 0) return exponent;
    return exponent.addReal(multiply(-this.shift, 0, LN2, LN2_LOW), low[0]);
  }
}

/** The account of the method that is running. */
export const tally: Tally = /* @__PURE__ */ new Tally();
