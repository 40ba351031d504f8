/**
 * Γ(z) and 1/Γ(z) off the real axis, as a ratio of plain complex numbers times an exponential. Only
 * the exponent is large enough to need extended precision.
 *
 * - Re z ≥ ½: the recurrence out to |z| = 10, then Stirling's series.
 * - Re z < ½: the same for 1 - z, and reflection.
 * - A phase too large for 64 bits of the logarithm: fixed point, see `_fixed_point.ts`.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import { atan2Extended } from "@specfun/constants/internal/atan";
import {
  complexExpTimes,
  type ComplexParts,
  complexResult,
} from "@specfun/constants/internal/complex";
import {
  add,
  low,
  multiply,
  productError,
  squareError,
  sumError,
} from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { newComplexRegister, newRegister } from "@specfun/constants/internal/register";
import { complexStirlingCorrection, STIRLING_FROM } from "@specfun/constants/internal/stirling";
import { LN2, LN2_LOW, PI, PI_LOW } from "@specfun/constants/internal/trig";
import { STIRLING_HEAD, STIRLING_REST } from "../_data/gamma.ts";
import { fixedPointStirling, OUT_OF_RANGE } from "./_fixed_point.ts";
import { dampSine, sine } from "./_reflection.ts";

const result = complexResult;

/** The argument, which turns into the exponent. */
const exponent: ComplexParts = /* @__PURE__ */ newComplexRegister();
/** z(z + 1)…, the factors that the recurrence has taken out. */
const product = /* @__PURE__ */ newRegister({ re: NaN, im: NaN });
/** What reflection puts over the product. */
const numerator = /* @__PURE__ */ newRegister({ re: NaN, im: NaN });

/** Up to these heights the extended logarithm gives the phase to an ε, and to a millionth. */
const EXACT_PHASE_UP_TO = 2048, ROUGH_PHASE_UP_TO = 1e11;
/** e^x is out of range beyond this. */
const RANGE = 800;
/** Beyond this real part, products could overflow, and the phase is y log x. */
const FAR_RIGHT = 1e100;

/** Γ(re + i·im) to the `power` 1 or -1, for im ≠ 0. */
export function complexGammaPower(re: number, im: number, power: number): Complex {
  const y = Math.abs(im), side = Math.sign(im);
  if (!(Math.abs(re) < Infinity && y < Infinity)) return atInfinity(re, y, side, power);
  exponent.re = re;
  exponent.im = y;
  if (re < 0.5) byReflection(power);
  else onTheRight(power);
  return { re: result.re, im: side * result.im };
}

/** Γ vanishes in every direction but to the right, where it spirals outwards. */
function atInfinity(re: number, y: number, side: number, power: number): Complex {
  if (Number.isNaN(re - y)) return { re: NaN, im: NaN };
  return (re === Infinity) === (power > 0) ? { re: Infinity, im: NaN } : { re: 0, im: side * 0 };
}

function onTheRight(power: number): void {
  exponent.reLow = 0;
  splitGamma();
  numerator.re = 1;
  numerator.im = 0;
  finish(power);
}

/** Γ(z) = e^(-πy)/(S·conj Γ(1 - x + iy)), where S = e^(-πy) sin(πz)/π. */
function byReflection(power: number): void {
  const { re: x, im: y } = exponent, n = Math.round(x);
  exponent.re = 1 - x;
  exponent.reLow = sumError(1, -x, 1 - x);
  splitGamma();
  exponent.im *= -1;
  exponent.imLow *= -1;
  product.im *= -1;
  sine.re = x - n;
  sine.im = y;
  const lift = dampSine();
  if (y > EXACT_PHASE_UP_TO) exponent.re = OUT_OF_RANGE;
  else addToExponent(y, PI, PI_LOW);
  if (lift !== 0) addToExponent(-lift, LN2, LN2_LOW);
  const sign = n & 1 ? -1 : 1;
  numerator.re = sine.re * sign;
  numerator.im = sine.im * sign;
  finish(-power);
}

function addToExponent(count: number, unit: number, unitLow: number): void {
  exponent.re = add(multiply(count, 0, unit, unitLow), low[0], exponent.re, exponent.reLow);
  exponent.reLow = low[0];
}

/** `result` ← (numerator·e^exponent/product)^`power`. */
function finish(power: number): void {
  const { re, reLow, im, imLow } = exponent;
  const { re: a, im: b } = power > 0 ? numerator : product;
  const { re: c, im: d } = power > 0 ? product : numerator;
  const norm = c * c + d * d, factorRe = (a * c + b * d) / norm, factorIm = (b * c - a * d) / norm;
  complexExpTimes(power * re, power * reLow, power * im, power * imLow, factorRe, factorIm);
}

/** Turns z in `exponent` into the exponent and the product with Γ(z) = e^exponent/product. */
function splitGamma(): void {
  const { re: start, im: y } = exponent;
  let re = 1, im = 0, n = 0, x = start;
  for (; x * x + y * y < STIRLING_FROM * STIRLING_FROM; x = start + ++n) {
    const next = re * x - im * y;
    im = re * y + im * x;
    re = next;
  }
  product.re = re;
  product.im = im;
  const xLow = exponent.reLow + sumError(start, n, x);
  exponent.re = x;
  exponent.reLow = xLow;
  if (x > FAR_RIGHT && y <= ROUGH_PHASE_UP_TO) return farRight();
  leadingTerms();
  if (y > EXACT_PHASE_UP_TO && (y > ROUGH_PHASE_UP_TO || Math.abs(exponent.re) < RANGE)) {
    fixedPointStirling(x, xLow, y, exponent);
  }
  complexStirlingCorrection(x, y);
  addSmallTerms();
}

function farRight(): void {
  exponent.im = multiply(logExtended(exponent.re), low[0], exponent.im, 0);
  exponent.imLow = low[0];
  exponent.re = OUT_OF_RANGE;
  exponent.reLow = 0;
}

/** z ← (z - ½)(log z - 1). The low part of z enters through the derivative, log z - 1/(2z). */
function leadingTerms(): void {
  const { re: x, reLow: xLow, im: y } = exponent;
  logOfExponent();
  const { re: log, reLow: logLow, im: angle, imLow: angleLow } = result;
  const a = x - 0.5, c = log - 1;
  const ac = a * c, yAngle = y * angle, aAngle = a * angle, yc = y * c;
  const slope = 0.5 * xLow / (x * x + y * y);
  exponent.re = ac - yAngle;
  exponent.reLow = sumError(ac, -yAngle, ac - yAngle) +
    (productError(a, c, ac) - productError(y, angle, yAngle)) +
    (a * logLow - y * angleLow) + (xLow * log - slope * x);
  exponent.im = aAngle + yc;
  exponent.imLow = sumError(aAngle, yc, aAngle + yc) +
    (productError(a, angle, aAngle) + productError(y, c, yc)) +
    (a * angleLow + y * logLow) + (xLow * angle + slope * y);
}

/** `result` ← log z, for 10 ≤ |z| < 1e150. */
function logOfExponent(): void {
  const { re: x, im: y } = exponent, x2 = x * x, y2 = y * y, norm = x2 + y2;
  const normLow = sumError(x2, y2, norm) + (squareError(x, x2) + squareError(y, y2));
  result.re = 0.5 * logExtended(norm);
  result.reLow = 0.5 * (low[0] + normLow / norm);
  result.im = atan2Extended(y, x);
  result.imLow = low[0];
}

/** Adds log √(2π) - ½, and the correction in `result`. */
function addSmallTerms(): void {
  const offset = STIRLING_HEAD - 0.5;
  exponent.re = add(exponent.re, exponent.reLow, offset, STIRLING_REST + result.re);
  exponent.reLow = low[0];
  exponent.im = add(exponent.im, exponent.imLow, result.im, 0);
  exponent.imLow = low[0];
}
