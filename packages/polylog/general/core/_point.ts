/**
 * The argument z with its logarithms. Either z or log|z| is exact, and the other follows from it.
 *
 * @module
 */
import { signBit } from "@specfun/constants/internal/bits";
import { ComplexPrecise, modulus } from "@specfun/constants/internal/complex";
import { low } from "@specfun/constants/internal/double-double";
import { expExtended, expPrecise } from "@specfun/constants/internal/exp";
import { PI, PI_LOW } from "@specfun/constants/internal/trig";
import { DOUBLE, type Precision } from "../arithmetic/_precision.ts";

const halfTurns = /* @__PURE__ */ new ComplexPrecise();

/** A finite argument other than 0. */
export class Point {
  readonly z: ComplexPrecise = new ComplexPrecise();
  /** μ = log z. */
  readonly mu: ComplexPrecise = new ComplexPrecise();
  /** ν = log(-z). */
  readonly nu: ComplexPrecise = new ComplexPrecise();
  /** |z|, |μ| and |ν|. */
  radius = NaN;
  muRadius = NaN;
  nuRadius = NaN;
  /** Whether z is in the lower half-plane, which -0 is too. */
  isBelow = false;
  private isGivenByLog = false;
  private isLeft = false;
  private precision: Precision = DOUBLE;

  /** Becomes re + i·im. */
  set(re: number, im: number): void {
    this.z.set(re, im);
    this.isGivenByLog = false;
    this.isLeft = re < 0;
    this.isBelow = signBit(im);
    this.derive(DOUBLE);
  }

  /** Becomes `sign`·e^x + 0i, which may be beyond the range of doubles. */
  setExp(sign: number, x: number): void {
    this.isGivenByLog = true;
    this.isLeft = sign < 0;
    this.isBelow = false;
    (this.isLeft ? this.nu : this.mu).set(x, 0);
    this.derive(DOUBLE);
  }

  /** Works out what is not exact to `precision`. */
  derive(precision: Precision): void {
    const { z, mu, nu, isLeft } = this;
    this.precision = precision;
    // The smaller logarithm comes first, so that it keeps its relative accuracy next to ±1.
    const near = isLeft ? nu : mu, far = isLeft ? mu : nu;
    if (this.isGivenByLog) this.signedExp(z, near.re);
    else precision.log(isLeft ? near.copy(z).negate() : near.copy(z));
    turn(far, near, isLeft === this.isBelow ? -1 : 1);
    this.radius = modulus(z.re, z.im);
    this.muRadius = modulus(mu.re, mu.im);
    this.nuRadius = modulus(nu.re, nu.im);
  }

  /** `out` ← 1/z. */
  reciprocal(out: ComplexPrecise): ComplexPrecise {
    return this.isGivenByLog ? this.signedExp(out, -this.mu.re) : out.copy(this.z).invert();
  }

  private signedExp(out: ComplexPrecise, x: number): ComplexPrecise {
    out.setParts(this.precision === DOUBLE ? expExtended(x, 0) : expPrecise(x, 0), low[0], 0, 0);
    return this.isLeft ? out.negate() : out;
  }
}

/** `out` ← w + iπm. For m = 0 it keeps the sign of a zero. */
export function turn(out: ComplexPrecise, w: ComplexPrecise, m: number): ComplexPrecise {
  out.copy(w);
  if (m === 0) return out;
  halfTurns.setParts(0, 0, PI, PI_LOW);
  return out.add(halfTurns.scale(m, 0));
}
