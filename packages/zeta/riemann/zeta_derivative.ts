import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import {
  ComplexPrecise,
  complexReciprocal,
  complexResult,
} from "@specfun/constants/internal/complex";
import { complexDigamma, digammaExtended } from "@specfun/constants/internal/digamma";
import { add, low, multiply, sumError } from "@specfun/constants/internal/double-double";
import { expTimes } from "@specfun/constants/internal/exp";
import {
  circle,
  HALF_PI,
  HALF_PI_LOW,
  LN2,
  LN2_LOW,
  LOG_TWO_PI,
  LOG_TWO_PI_LOW,
  sinCosPiExtended,
} from "@specfun/constants/internal/trig";
import {
  DERIVATIVE_FROM,
  DERIVATIVE_POLE_TO,
  DERIVATIVE_ROWS,
  DERIVATIVE_TO,
} from "../_data/derivative_rows.ts";
import { deliver, evaluate, type Kernels, sumSeries, TWO_TERMS_WITHIN } from "./_complex.ts";
import { divideByDistance, laterTerms, reflect, zetaExtended } from "./_real.ts";
import { cosine, deliverReflected, mirror, sine, sumMirror } from "./_reflection.ts";
import { line, rowOfZero, sumRow } from "./_rows.ts";
import { derivative, RIEMANN, sum } from "./_series.ts";

const io = line, rows = DERIVATIVE_ROWS, origin = /* @__PURE__ */ rowOfZero(DERIVATIVE_FROM);

const KERNELS: Kernels = { name: "zetaDerivative", onAxis: realZetaDerivative, above };

const digamma = /* @__PURE__ */ new ComplexPrecise();

/** From here on 2^-s rounds to 0. */
const UNDERFLOW_FROM = 1076;
/** This close to 0, the poles in the reflection formula cancel more than the series does. */
const UNREFLECTED_WITHIN = 0.25;

/**
 * The derivative ζ′(s) of Riemann's zeta function.
 *
 * A real argument gives a real result within 32 ULP, and a complex one a complex result within
 * 1e-13 of its modulus. Next to a zero, that is of the function's size between its zeros.
 * ζ′(1) = -∞.
 *
 * @throws {RangeError} If |Im s| is finite and over 1e6.
 *
 * @example
 * ```ts
 * import { zetaDerivative } from "@specfun/zeta";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(zetaDerivative(0), -Math.log(2 * Math.PI) / 2, 1e-15);
 * assertAlmostEquals(zetaDerivative({ re: 0.5, im: 14.134725141734695 }).re, 0.783296511867, 1e-12);
 * ```
 */
export function zetaDerivative<T extends number | Complex>(s: T): Like<T>;
export function zetaDerivative(s: number | Complex): number | Complex {
  if (typeof s === "number") return realZetaDerivative(s);
  const { re, im } = checkComplex("zetaDerivative", "s", s);
  return complexZetaDerivative(re, im);
}

/**
 * ζ′(s), with no check of the argument's type.
 *
 * - -1.25 < s < 22.25: a polynomial for each half of a unit.
 * - Above: the series itself.
 * - Below: the derivative of the reflection formula.
 */
export function realZetaDerivative(s: number): number {
  if (s === 1) return -Infinity;
  return s > DERIVATIVE_FROM ? unreflected(s, 0) : reflected(s);
}

function unreflected(s: number, sLow: number): number {
  if (!(s < DERIVATIVE_TO)) return s < UNDERFLOW_FROM ? fromSeries(s) : -0;
  io.s = s;
  io.sLow = sLow;
  sumRow(rows, origin);
  if (s <= DERIVATIVE_POLE_TO) {
    divideByDistance();
    divideByDistance();
  }
  return io.value + io.valueLow;
}

function fromSeries(s: number): number {
  const factor = -LN2 * (1 + laterTerms(s, 1, true));
  return expTimes(multiply(LN2, LN2_LOW, -s, 0), low[0], factor, 0);
}

/** The factor is 2ζ(1 - s)·((log 2π - ψ(1 - s) - ζ′/ζ(1 - s))·sin(πs/2) + (π/2)·cos(πs/2)). */
function reflected(s: number): number {
  const x = 1 - s, xLow = sumError(1, -s, x), zeta = zetaExtended(x, xLow);
  const logSlope = unreflected(x, xLow) / zeta;
  const excess = add(digammaExtended(x, xLow), low[0], -LOG_TWO_PI, -LOG_TWO_PI_LOW);
  const rate = add(excess, low[0], logSlope, 0), rateLow = low[0];
  sinCosPiExtended(s / 2, 0);
  const odd = multiply(-rate, -rateLow, circle.sin, circle.sinLow), oddLow = low[0];
  const both = add(multiply(HALF_PI, HALF_PI_LOW, circle.cos, circle.cosLow), low[0], odd, oddLow);
  return reflect(s, LOG_TWO_PI, LOG_TWO_PI_LOW, multiply(both, low[0], 2 * zeta, 0), low[0]);
}

/** ζ′(re + i·im), with no check of the arguments' types. */
export function complexZetaDerivative(re: number, im: number): Complex {
  return evaluate(KERNELS, re, im);
}

function above(sigma: number, t: number): void {
  if (Math.abs(sigma - 1) + t < TWO_TERMS_WITHIN) {
    // -1/(s - 1)², beside which the constant term is lost.
    complexReciprocal(sigma - 1, t);
    const { re, im } = complexResult;
    deliver((im - re) * (im + re), sigma === 1 ? 0 : -2 * re * im);
  } else if (sigma >= 0.5 || Math.abs(sigma) + t < UNREFLECTED_WITHIN) {
    sumSeries(RIEMANN, sigma, 0, t, true);
    deliver(derivative.re, derivative.im);
  } else {
    sumMirror(RIEMANN, sigma, t, true);
    cosine.multiply(sum).scale(HALF_PI, HALF_PI_LOW);
    complexDigamma(mirror.re, mirror.reLow, mirror.im);
    sum.multiply(digamma.copy(complexResult).addReal(-LOG_TWO_PI, -LOG_TWO_PI_LOW)).add(derivative);
    deliverReflected(cosine.subtract(sum.multiply(sine)), LOG_TWO_PI, LOG_TWO_PI_LOW, false);
  }
}
