import { scale } from "@specfun/constants/internal/bits";
import { complexDivide, complexResult } from "@specfun/constants/internal/complex";
import type { Value } from "./_value.ts";

/** A complex number in plain doubles, which ignores low parts. */
export class ComplexPlain implements Value {
  re = NaN;
  im = NaN;

  set(re: number, im: number): this {
    this.re = re;
    this.im = im;
    return this;
  }

  copy(z: this): this {
    this.re = z.re;
    this.im = z.im;
    return this;
  }

  size(): number {
    return Math.abs(this.re) + Math.abs(this.im);
  }

  negate(): this {
    return this.set(-this.re, -this.im);
  }

  timesI(): this {
    return this.set(-this.im, this.re);
  }

  timesPowerOfTwo(n: number): this {
    return this.set(scale(this.re, n), scale(this.im, n));
  }

  add(z: this): this {
    this.re += z.re;
    this.im += z.im;
    return this;
  }

  subtract(z: this): this {
    this.re -= z.re;
    this.im -= z.im;
    return this;
  }

  multiply(z: this): this {
    const re = this.re * z.re - this.im * z.im;
    this.im = this.re * z.im + this.im * z.re;
    this.re = re;
    return this;
  }

  divide(z: this): this {
    complexDivide(this.re, this.im, z.re, z.im);
    return this.set(complexResult.re, complexResult.im);
  }

  addReal(x: number): this {
    this.re += x;
    return this;
  }

  scale(x: number): this {
    this.re *= x;
    this.im *= x;
    return this;
  }

  divideReal(x: number): this {
    this.re /= x;
    this.im /= x;
    return this;
  }
}
