/**
 * ζ and β at great heights, by the Riemann-Siegel integral formula, in about √(t/2π) terms.
 *
 * The function is R(s) + conj R(1 - conj s)/X(s), where X is the factor of the reflection formula.
 * R is the series up to the saddle point, plus an integral across the real axis between two bases.
 * A fixed quadrature gives that integral for every σ, in place of the usual asymptotic series.
 *
 * The two halves can be far larger than their sum, so all but the integral is in double-double.
 *
 * @module
 */
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import { digammaPrecise } from "@specfun/constants/internal/digamma";
import { add, divide, low, multiply } from "@specfun/constants/internal/double-double";
import { expExtended } from "@specfun/constants/internal/exp";
import { logPrecise } from "@specfun/constants/internal/log";
import { newRegister } from "@specfun/constants/internal/register";
import { complexLogGammaPrecise } from "@specfun/constants/internal/stirling";
import {
  circle,
  HALF_PI,
  HALF_PI_LOW,
  sinCos,
  sinCosExtended,
  TWO_PI,
  TWO_PI_LOW,
} from "@specfun/constants/internal/trig";
import { SIEGEL_NODES } from "../_data/complex.ts";
import { derivative, point, type Series, sum } from "./_series.ts";

/** One of the two halves, R(s) and R(1 - conj s). */
class Half {
  readonly value = new ComplexPrecise();
  /** The same with each term times the logarithm of its base, which is -R′. */
  readonly weighted = new ComplexPrecise();
  /** The term at hand. */
  readonly term = new ComplexPrecise();
  /** The integral, relative to the term where it crosses the axis, and the same weighted. */
  readonly integral = new ComplexPrecise();
  readonly weightedIntegral = new ComplexPrecise();

  clear(): void {
    this.value.set(0, 0);
    this.weighted.set(0, 0);
    this.integral.set(0, 0);
    this.weightedIntegral.set(0, 0);
  }

  addTerm(withDerivative: boolean): void {
    this.value.add(this.term);
    if (withDerivative) this.weighted.add(this.term.scale(base.log, base.logLow));
  }

  /** Adds the quadrature's `node`, for a half whose real part is `sigma`. */
  addNode(sigma: number): void {
    const { logRe, logIm, weightRe, weightIm } = node;
    const size = Math.exp(node.exponentRe - sigma * logRe);
    sinCos(node.exponentIm - sigma * logIm);
    const re = size * (weightRe * circle.cos - weightIm * circle.sin);
    const im = size * (weightRe * circle.sin + weightIm * circle.cos);
    this.integral.add(scratch.set(re, im));
    this.weightedIntegral.re += re * logRe - im * logIm;
    this.weightedIntegral.im += re * logIm + im * logRe;
  }

  /** Adds the integral, times `scratch`, once `term` is that of the crossing. */
  addIntegral(): void {
    this.weighted.add(this.weightedIntegral.multiply(this.term.multiply(scratch)));
    this.term.multiply(this.integral);
    this.addTerm(true);
  }
}

const s = point, nodes = SIEGEL_NODES;
const near = /* @__PURE__ */ new Half(), far = /* @__PURE__ */ new Half();
const scratch = /* @__PURE__ */ new ComplexPrecise(),
  inverseFactor = /* @__PURE__ */ new ComplexPrecise();
const base = /* @__PURE__ */ newRegister({ log: NaN, logLow: NaN });
/** At the node x of a path through c: log(1 + x/c), the exponent for σ = 0, and the weight. */
const node = /* @__PURE__ */ newRegister({
  logRe: NaN,
  logIm: NaN,
  exponentRe: NaN,
  exponentIm: NaN,
  weightRe: NaN,
  weightIm: NaN,
});

/** The last odd power in the series of atanh. Where it is slow, the weights are small. */
const ATANH_DEGREE = 19;

/** Sets `sum` and, if asked, `derivative`. Needs 1/2 ≤ σ ≤ 12 and t ≥ 256. */
export function sumByRiemannSiegel(series: Series, withDerivative: boolean): void {
  const { step } = series, count = Math.round(Math.sqrt(s.im / TWO_PI) + (0.5 - 1 / step));
  near.clear();
  far.clear();
  for (let n = 0; n < count; n++) {
    setTerms(1 + step * n, step === 2 && n % 2 === 1 ? -1 : 1);
    near.addTerm(withDerivative);
    far.addTerm(withDerivative);
  }
  const crossing = 1 + step * (count - 0.5);
  integrate(crossing / step);
  setTerms(crossing, 1);
  // This factor makes the residue at the next base its term.
  if (step === 1) scratch.set(count % 2 === 1 ? 1 : -1, 0);
  else scratch.set(0, -1);
  near.addIntegral();
  far.addIntegral();
  joinHalves(series, withDerivative);
}

/** k^-s and k^(conj s - 1), which share their angle. At t = 1e6 it needs 77 bits of log k. */
function setTerms(k: number, sign: number): void {
  const log = base.log = logPrecise(k, 0), logLow = base.logLow = low[0];
  sinCosExtended(multiply(log, logLow, -s.im, 0), low[0]);
  near.term.setParts(circle.cos, circle.cosLow, circle.sin, circle.sinLow);
  const size = sign * expExtended(multiply(log, logLow, -s.re, -s.reLow), low[0]);
  const sizeLow = sign * low[0];
  far.term.copy(near.term).divideReal(multiply(size, sizeLow, k, 0), low[0]);
  near.term.scale(size, sizeLow);
}

/** The integrand is (1 + x/c)^-s·e^(2πicx), whose terms of first order in x nearly cancel. */
function integrate(c: number): void {
  const speed = multiply(TWO_PI, TWO_PI_LOW, c, 0), speedLow = low[0];
  const drift = add(divide(-s.im, 0, c, 0), low[0], speed, speedLow);
  for (let i = 0; i < nodes.length; i += 4) {
    const yRe = nodes[i] / c, yIm = nodes[i + 1] / c;
    setLogLessArgument(yRe, yIm);
    node.exponentRe = s.im * node.logIm - drift * nodes[i + 1];
    node.exponentIm = drift * nodes[i] - s.im * node.logRe;
    node.logRe += yRe;
    node.logIm += yIm;
    node.weightRe = nodes[i + 2];
    node.weightIm = nodes[i + 3];
    near.addNode(s.re);
    far.addNode(1 - s.re);
  }
}

/** Leaves log(1 + y) - y = v·(2v²/3 + 2v⁴/5 + … - y) in `node`, where v = y/(2 + y). */
function setLogLessArgument(yRe: number, yIm: number): void {
  const inverseNorm = 1 / ((2 + yRe) * (2 + yRe) + yIm * yIm);
  const vRe = (yRe * (2 + yRe) + yIm * yIm) * inverseNorm, vIm = 2 * yIm * inverseNorm;
  const squareRe = (vRe - vIm) * (vRe + vIm), squareIm = 2 * vRe * vIm;
  let re = 0, im = 0;
  for (let n = ATANH_DEGREE; n > 1; n -= 2) {
    const inner = re + 2 / n;
    re = inner * squareRe - im * squareIm;
    im = inner * squareIm + im * squareRe;
  }
  node.logRe = vRe * (re - yRe) - vIm * (im - yIm);
  node.logIm = vRe * (im - yIm) + vIm * (re - yRe);
}

/** At these heights X(s) is Γ(s)·e^(-s(log base + iπ/2)), for β times i/2. */
function joinHalves({ step, logBase, logBaseLow }: Series, withDerivative: boolean): void {
  const rate = scratch.setParts(logBase, logBaseLow, HALF_PI, HALF_PI_LOW);
  const factor = inverseFactor.copy(s).multiply(rate).subtract(complexLogGammaPrecise(sum.copy(s)))
    .exp();
  if (step === 2) factor.timesI().scale(-2, 0);
  far.value.conjugate().multiply(factor);
  sum.copy(near.value).add(far.value);
  if (!withDerivative) return;
  far.value.multiply(rate.subtract(digammaPrecise(derivative.copy(s))));
  derivative.copy(far.weighted).conjugate().multiply(factor).add(far.value).subtract(near.weighted);
}
