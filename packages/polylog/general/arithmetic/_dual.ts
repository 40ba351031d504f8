import type { Value } from "./_value.ts";

/** A function of s and its derivative, which every operation carries along by its exact rule. */
export class Dual implements Value {
  readonly value: Value;
  readonly slope: Value;
  /** Shared by all duals of one precision. */
  private readonly scratch: Value;

  constructor(value: Value, slope: Value, scratch: Value) {
    this.value = value;
    this.slope = slope;
    this.scratch = scratch;
  }

  set(re: number, im: number): this {
    this.value.set(re, im);
    this.slope.set(0, 0);
    return this;
  }

  copy(z: this): this {
    this.value.copy(z.value);
    this.slope.copy(z.slope);
    return this;
  }

  size(): number {
    return this.value.size() + this.slope.size();
  }

  negate(): this {
    this.value.negate();
    this.slope.negate();
    return this;
  }

  timesI(): this {
    this.value.timesI();
    this.slope.timesI();
    return this;
  }

  timesPowerOfTwo(n: number): this {
    this.value.timesPowerOfTwo(n);
    this.slope.timesPowerOfTwo(n);
    return this;
  }

  add(z: this): this {
    this.value.add(z.value);
    this.slope.add(z.slope);
    return this;
  }

  subtract(z: this): this {
    this.value.subtract(z.value);
    this.slope.subtract(z.slope);
    return this;
  }

  multiply(z: this): this {
    this.scratch.copy(this.value).multiply(z.slope);
    this.slope.multiply(z.value).add(this.scratch);
    this.value.multiply(z.value);
    return this;
  }

  /** Is divided by `z`, which must not be itself. */
  divide(z: this): this {
    this.scratch.copy(this.value.divide(z.value)).multiply(z.slope);
    this.slope.subtract(this.scratch).divide(z.value);
    return this;
  }

  addReal(x: number, xLow: number): this {
    this.value.addReal(x, xLow);
    return this;
  }

  scale(x: number, xLow: number): this {
    this.value.scale(x, xLow);
    this.slope.scale(x, xLow);
    return this;
  }

  divideReal(x: number, xLow: number): this {
    this.value.divideReal(x, xLow);
    this.slope.divideReal(x, xLow);
    return this;
  }
}
