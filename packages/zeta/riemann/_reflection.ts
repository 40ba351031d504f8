/**
 * The left half-plane, where each function is Γ(1 - s)/base^(1 - s) times a modest factor:
 *
 * - ζ(s): the base is 2π, and the factor 2 sin(πs/2)·ζ(1 - s).
 * - β(s): the base is π/2, and the factor cos(πs/2)·β(1 - s).
 *
 * A caller starts with {@linkcode sumMirror}, builds its factor, and ends with
 * {@linkcode deliverReflected}.
 *
 * @module
 */
import { exponentOf, scale } from "@specfun/constants/internal/bits";
import {
  complexExpTimes,
  ComplexPrecise,
  complexResult,
} from "@specfun/constants/internal/complex";
import { add, low, multiply, sumError } from "@specfun/constants/internal/double-double";
import { expm1Extended } from "@specfun/constants/internal/exp";
import { logPrecise } from "@specfun/constants/internal/log";
import {
  complexLogGammaExtended,
  complexLogGammaPrecise,
} from "@specfun/constants/internal/stirling";
import {
  circle,
  HALF_PI,
  HALF_PI_LOW,
  LN2,
  LN2_LOW,
  PI,
  PI_LOW,
  sinCosPiExtended,
} from "@specfun/constants/internal/trig";
import { sumSeries } from "./_complex.ts";
import { derivative, type Series, sum } from "./_series.ts";

/** 1 - s. */
export const mirror: ComplexPrecise = /* @__PURE__ */ new ComplexPrecise();
/** 2 sin(πs/2) and 2 cos(πs/2), both over e^(πt/2). */
export const sine: ComplexPrecise = /* @__PURE__ */ new ComplexPrecise();
export const cosine: ComplexPrecise = /* @__PURE__ */ new ComplexPrecise();

const exponent = /* @__PURE__ */ new ComplexPrecise(), power = /* @__PURE__ */ new ComplexPrecise();
/** The power of two by which t was raised. */
let lift = 0;

/**
 * A smaller t is raised to 2^this, where the function is still linear in it. A huge Γ can make a
 * subnormal t count, and its products would lose their digits.
 */
const LEAST_EXPONENT = -200;
/** Below this size of 1 - s, the extended log Γ is good to 2^-54. */
const EXTENDED_BELOW = 100;
/**
 * From here on Γ(1 - s) leaves only the signs of two infinities, and its angle is -t·log(1 - σ).
 */
const HUGE = 1e20;

/** Sets `sum` and `derivative` to their values at 1 - s, and the three exports above. */
export function sumMirror(series: Series, sigma: number, t: number, withDerivative: boolean): void {
  lift = Math.max(0, LEAST_EXPONENT - exponentOf(t));
  const height = scale(t, lift), re = 1 - sigma;
  mirror.setParts(re, sumError(1, -sigma, re), -height, 0);
  sumSeries(series, re, mirror.reLow, height, withDerivative);
  sum.conjugate();
  derivative.conjugate();

  const odd = expm1Extended(multiply(PI, PI_LOW, -height, 0), low[0]), oddLow = low[0];
  const even = add(odd, oddLow, 2, 0), evenLow = low[0];
  sinCosPiExtended(sigma / 2, 0);
  const { sin, cos } = circle;
  sine.set(sin * even + sin * evenLow, -cos * odd);
  cosine.set(cos * even + cos * evenLow, sin * odd);
}

/**
 * Leaves `factor`·e^(πt/2)·Γ(1 - s)/base^(1 - s) in `complexResult`. `isAtZero` says that σ is a
 * zero of the function, so that the real part is of second order in t.
 */
export function deliverReflected(
  factor: ComplexPrecise,
  logBase: number,
  logBaseLow: number,
  isAtZero: boolean,
): void {
  if (mirror.re > HUGE) {
    exponent.setParts(HUGE, 0, multiply(logPrecise(mirror.re, 0), low[0], mirror.im, 0), low[0]);
    power.set(0, mirror.im);
  } else {
    setLogGamma();
    power.copy(mirror);
  }
  exponent.subtract(power.scale(logBase, logBaseLow));
  exponent.addReal(multiply(HALF_PI, HALF_PI_LOW, -mirror.im, 0), low[0]);
  deliverLowered(factor, lift);
  if (lift === 0) return;
  const im = complexResult.im;
  deliverLowered(factor, isAtZero ? 2 * lift : 0);
  complexResult.im = im;
}

function setLogGamma(): void {
  if (mirror.size() < EXTENDED_BELOW) {
    complexLogGammaExtended(mirror.re, mirror.reLow, mirror.im, 0);
    exponent.copy(complexResult);
  } else {
    complexLogGammaPrecise(exponent.copy(mirror));
  }
}

/** Leaves `factor`·e^`exponent`/2^n in `complexResult`. */
function deliverLowered(factor: ComplexPrecise, n: number): void {
  power.copy(exponent);
  if (n !== 0) power.addReal(multiply(LN2, LN2_LOW, -n, 0), low[0]);
  complexExpTimes(power.re, power.reLow, power.im, power.imLow, factor.re, factor.im);
}
