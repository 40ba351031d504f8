/**
 * A mutable real double-double. Sums such as a + b and n - k are rarely exact in one double, and
 * next to a pole or at a large argument the lost part decides the result.
 *
 * @module
 */
import { add, divide, low, multiply } from "@specfun/constants/internal/double-double";

/** A double-double that is changed in place. Make each instance once, at module level. */
export class Wide {
  /** The rounded value. */
  high = NaN;
  /** What that lacks. */
  low = NaN;

  /** Becomes `high` + `rest`, which must be normalized. */
  set(high: number, rest: number): this {
    this.high = high;
    this.low = rest;
    return this;
  }

  /** Becomes the extended result whose high part was just returned. */
  take(high: number): this {
    return this.set(high, low[0]);
  }

  /** Becomes x. */
  copy(x: Wide): this {
    return this.set(x.high, x.low);
  }

  /** Is multiplied by ±1 or another power of two. */
  scale(factor: number): this {
    return this.set(this.high * factor, this.low * factor);
  }

  /** Becomes its absolute value. */
  abs(): this {
    return this.high < 0 ? this.scale(-1) : this;
  }

  /** Adds a double. */
  plus(x: number): this {
    return this.take(add(this.high, this.low, x, 0));
  }

  /** Adds `sign`·x, where `sign` is ±1. */
  add(sign: number, x: Wide): this {
    return this.take(add(this.high, this.low, sign * x.high, sign * x.low));
  }

  /** Is multiplied by x. */
  multiply(x: Wide): this {
    return this.take(multiply(this.high, this.low, x.high, x.low));
  }

  /** Is divided by x. */
  divide(x: Wide): this {
    return this.take(divide(this.high, this.low, x.high, x.low));
  }

  /** Whether it is a whole number. */
  isWhole(): boolean {
    return Number.isInteger(this.high) && Number.isInteger(this.low);
  }

  /** (-1) to its power, if it is whole. */
  parity(): number {
    return (this.high % 2 === 0) === (this.low % 2 === 0) ? 1 : -1;
  }
}
