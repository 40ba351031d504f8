/**
 * Γ(z) and 1/Γ(z) off the real axis, as a ratio of plain complex numbers times an exponential. Only
 * the exponent is large enough to need extended precision.
 *
 * - Re z ≥ ½: the recurrence out to |z| = 10, then Stirling's series.
 * - Re z < ½: the same for 1 - z, and reflection.
 * - A phase too large for 64 bits of the logarithm: fixed point, see `_wide.ts`.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import {
  complexDivide,
  complexExpTimes,
  complexLogExtended,
  type ComplexParts,
  complexResult,
} from "@specfun/constants/internal/complex";
import {
  add,
  low,
  multiply,
  productError,
  sumError,
} from "@specfun/constants/internal/double-double";
import { complexStirlingCorrection, STIRLING_FROM } from "@specfun/constants/internal/stirling";
import { LN2, LN2_LOW, PI, PI_LOW } from "@specfun/constants/internal/trig";
import { STIRLING_HEAD, STIRLING_REST } from "../_data/gamma.ts";
import { dampedSine, sine } from "./_reflection.ts";
import { OUT_OF_RANGE, wideStirling } from "./_wide.ts";

const result = complexResult;

/** The argument, which turns into the exponent. */
const exponent: ComplexParts = { re: NaN, reLow: NaN, im: NaN, imLow: NaN };
/** z(z + 1)…, the factors that the recurrence has taken out. */
const product = { re: NaN, im: NaN };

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
  finish(1, 0, power);
}

/** Γ(z) = 2π e^(-πy)/(S·conj Γ(1 - x + iy)), where S = 2 e^(-πy) sin πz. */
function byReflection(power: number): void {
  const { re: x, im: y } = exponent, n = Math.round(x);
  exponent.re = 1 - x;
  exponent.reLow = sumError(1, -x, 1 - x);
  splitGamma();
  exponent.im *= -1;
  exponent.imLow *= -1;
  product.im *= -1;
  dampedSine(x - n, y);
  if (y > EXACT_PHASE_UP_TO) exponent.re = OUT_OF_RANGE;
  else addToExponent(y, PI, PI_LOW);
  if (sine.lift !== 0) addToExponent(-sine.lift, LN2, LN2_LOW);
  const factor = (n % 2 === 0 ? 0.5 : -0.5) / PI;
  finish(sine.re * factor, sine.im * factor, -power);
}

function addToExponent(count: number, unit: number, unitLow: number): void {
  exponent.re = add(multiply(count, 0, unit, unitLow), low[0], exponent.re, exponent.reLow);
  exponent.reLow = low[0];
}

/** `result` ← ((a + ib)·e^exponent/product)^`power`. */
function finish(a: number, b: number, power: number): void {
  const { re, reLow, im, imLow } = exponent;
  if (power > 0) complexDivide(a, b, product.re, product.im);
  else complexDivide(product.re, product.im, a, b);
  complexExpTimes(power * re, power * reLow, power * im, power * imLow, result.re, result.im);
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
  leadingTerms();
  if (y > EXACT_PHASE_UP_TO && (y > ROUGH_PHASE_UP_TO || Math.abs(exponent.re) < RANGE)) {
    wideStirling(x, xLow, y, exponent);
  }
  complexStirlingCorrection(x, y);
  addSmallTerms();
}

/** z ← (z - ½)(log z - 1). The low part of z enters through the derivative, log z - 1/(2z). */
function leadingTerms(): void {
  const { re: x, reLow: xLow, im: y } = exponent;
  complexLogExtended(x, y);
  const { re: log, reLow: logLow, im: angle, imLow: angleLow } = result;
  const isFar = x > FAR_RIGHT, a = isFar ? 0 : x - 0.5, c = isFar ? log : log - 1;
  const ac = a * c, yAngle = y * angle, aAngle = a * angle, yc = y * c;
  const slope = 0.5 * xLow / (x * x + y * y);
  exponent.re = isFar ? OUT_OF_RANGE : ac - yAngle;
  exponent.reLow = isFar ? 0 : sumError(ac, -yAngle, ac - yAngle) +
    (productError(a, c, ac) - productError(y, angle, yAngle)) +
    (a * logLow - y * angleLow) + (xLow * log - slope * x);
  exponent.im = aAngle + yc;
  exponent.imLow = sumError(aAngle, yc, aAngle + yc) +
    (productError(a, angle, aAngle) + productError(y, c, yc)) +
    (a * angleLow + y * logLow) + (xLow * angle + slope * y);
}

/** Adds log √(2π) - ½, and the correction in `result`. */
function addSmallTerms(): void {
  const offset = STIRLING_HEAD - 0.5;
  exponent.re = add(exponent.re, exponent.reLow, offset, STIRLING_REST + result.re);
  exponent.reLow = low[0];
  exponent.im = add(exponent.im, exponent.imLow, result.im, 0);
  exponent.imLow = low[0];
}
