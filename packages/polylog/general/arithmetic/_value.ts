/**
 * A complex number that changes in place. The methods are written once, against this interface, and
 * run in doubles, in double-doubles, or with a derivative carried along. Operands are always of the
 * receiver's own class.
 */
export interface Value {
  /** Becomes the constant re + i·im. */
  set(re: number, im: number): this;
  copy(z: this): this;
  /** The sum of the absolute values of all its parts. */
  size(): number;
  negate(): this;
  timesI(): this;
  timesPowerOfTwo(n: number): this;
  add(z: this): this;
  subtract(z: this): this;
  multiply(z: this): this;
  divide(z: this): this;
  /** Adds the double-double x + xLow. */
  addReal(x: number, xLow: number): this;
  /** Is multiplied by the double-double x + xLow. */
  scale(x: number, xLow: number): this;
  /** Is divided by the double-double x + xLow. */
  divideReal(x: number, xLow: number): this;
}
