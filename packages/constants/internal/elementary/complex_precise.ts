/**
 * A mutable complex number in double-double arithmetic.
 *
 * @module
 */
import { scale } from "../bits.ts";
import { addTo, multiplyBy } from "./_arithmetic.ts";
import { logOfOnePlusPoint, logOfPoint, type Tier } from "./_complex_log.ts";
import {
  addSigned,
  divideBySecond,
  loadPoint,
  loadRe,
  multiplyParts,
  scaleBySecond,
  storeIm,
  storeRe,
} from "./_complex_parts.ts";
import { tamePoint } from "./_point.ts";
import { load, loadSecond, registers } from "./_registers.ts";
import { circle } from "./_sector.ts";
import { preciseAngle } from "./atan_precise.ts";
import type { ComplexParts } from "./complex_arithmetic.ts";
import { applyExponent } from "./exp_extended.ts";
import { preciseScaledExp } from "./exp_precise.ts";
import { preciseLog, preciseLogOfOnePlus } from "./log_precise.ts";
import { preciseCircle } from "./trig_precise.ts";

const io = registers;

const PRECISE: Tier = { log: preciseLog, logOfOnePlus: preciseLogOfOnePlus, angle: preciseAngle };

/**
 * A complex number of about 100 bits, changed in place. Make each instance once, at module level;
 * methods return it, so that `term.copy(k).log().multiply(s).negate().exp()` reads as k^-s.
 *
 * An operation errs by less than 2^-101 of its result's modulus (a sum, of its larger term), and
 * its argument may be the instance itself. Parts must be finite, and those of a product's factors
 * below 2^996; below 2^-969 the low parts underflow. Arithmetic does not keep the sign of a zero.
 */
export class ComplexPrecise implements ComplexParts {
  /** The real part, rounded. */
  re: number = NaN;
  /** Its low part. */
  reLow: number = NaN;
  /** The imaginary part, rounded. */
  im: number = NaN;
  /** Its low part. */
  imLow: number = NaN;

  /** Makes a zero. */
  constructor() {
    // The fields start as NaN, which is no small integer, so that V8 lays them out for doubles.
    this.set(0, 0);
  }

  /** Becomes re + i·im. */
  set(re: number, im: number): this {
    return this.setParts(re, 0, im, 0);
  }

  /** Becomes (re + reLow) + i(im + imLow). */
  setParts(re: number, reLow: number, im: number, imLow: number): this {
    this.re = re;
    this.reLow = reLow;
    this.im = im;
    this.imLow = imLow;
    return this;
  }

  /** Becomes z. */
  copy(z: ComplexParts): this {
    return this.setParts(z.re, z.reLow, z.im, z.imLow);
  }

  /** |re| + |im|, a cheap measure for stopping a series. */
  size(): number {
    return Math.abs(this.re) + Math.abs(this.im);
  }

  /** Changes its sign. */
  negate(): this {
    return this.setParts(-this.re, -this.reLow, -this.im, -this.imLow);
  }

  /** Becomes its conjugate. */
  conjugate(): this {
    return this.setParts(this.re, this.reLow, -this.im, -this.imLow);
  }

  /** Is multiplied by i. */
  timesI(): this {
    return this.setParts(-this.im, -this.imLow, this.re, this.reLow);
  }

  /** Is multiplied by 2^n, for any whole n. */
  timesPowerOfTwo(n: number): this {
    const { re, reLow, im, imLow } = this;
    return this.setParts(scale(re, n), scale(reLow, n), scale(im, n), scale(imLow, n));
  }

  /** Adds z. */
  add(z: ComplexParts): this {
    addSigned(this, z, 1);
    return this;
  }

  /** Subtracts z. */
  subtract(z: ComplexParts): this {
    addSigned(this, z, -1);
    return this;
  }

  /** Adds the real x + xLow. The imaginary part is left as it is, a signed zero too. */
  addReal(x: number, xLow: number): this {
    loadRe(this);
    addTo(x, xLow);
    storeRe(this);
    return this;
  }

  /** Is multiplied by the real x + xLow. */
  scale(x: number, xLow: number): this {
    loadSecond(x, xLow);
    scaleBySecond(this);
    return this;
  }

  /** Is divided by the real x + xLow. */
  divideReal(x: number, xLow: number): this {
    loadSecond(x, xLow);
    divideBySecond(this);
    return this;
  }

  /** Is multiplied by z. */
  multiply(z: ComplexParts): this {
    multiplyParts(this, z);
    return this;
  }

  /** Is divided by z ≠ 0, whose modulus may be too large or too small to be squared. */
  divide(z: ComplexParts): this {
    return this.multiply(divisor.copy(z).invert());
  }

  /** Becomes its reciprocal. */
  invert(): this {
    loadPoint(this);
    const k = tamePoint(), { x, xLow, y, yLow } = io;
    this.setParts(x, xLow, -y, -yLow);
    multiplyBy(x, xLow);
    const square = io.x, squareLow = io.xLow;
    load(y, yLow);
    multiplyBy(y, yLow);
    addTo(square, squareLow);
    this.divideReal(io.x, io.xLow);
    return k === 0 ? this : this.timesPowerOfTwo(-k);
  }

  /**
   * Becomes its principal logarithm; on the cut, the sign of a zero `im` picks the side. Next to 1,
   * low parts add an absolute error of 2^-105, which {@linkcode ComplexPrecise.log1p} avoids.
   */
  log(): this {
    loadPoint(this);
    logOfPoint(PRECISE, this);
    return this;
  }

  /** Becomes the logarithm of 1 plus itself. */
  log1p(): this {
    loadPoint(this);
    logOfOnePlusPoint(PRECISE, this);
    return this;
  }

  /**
   * Becomes its exponential, for an `im` of any size. A part overflows only if the true one does.
   */
  exp(): this {
    load(this.im, this.imLow);
    preciseCircle();
    loadRe(this);
    preciseScaledExp();
    const size = io.x, sizeLow = io.xLow;
    multiplyBy(circle.cos, circle.cosLow);
    applyExponent();
    storeRe(this);
    if (this.im === 0) return this;
    load(size, sizeLow);
    multiplyBy(circle.sin, circle.sinLow);
    applyExponent();
    storeIm(this);
    return this;
  }
}

const divisor = /* @__PURE__ */ new ComplexPrecise();
