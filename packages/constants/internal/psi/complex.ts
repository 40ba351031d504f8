/**
 * ψ of a complex number.
 *
 * - |z| ≥ 8, away from the negative axis: the asymptotic series.
 * - Next to the zero 1.4616…: the Taylor series there.
 * - Elsewhere with Re z ≥ 1/2: the recurrence, up to |z| ≥ 8.
 * - Re z < 1/2 and |Im z| < 8: the reflection formula.
 *
 * @module
 */
import {
  DIGAMMA_ASYMPTOTIC,
  DIGAMMA_AT_ZERO,
  DIGAMMA_ZERO,
  DIGAMMA_ZERO_LOW,
} from "../../_data/digamma.ts";
import { PI, TWO_PI, TWO_PI_LOW } from "../../_data/extended_constants.ts";
import { signBit } from "../bits.ts";
import { add, low, multiply, sumError } from "../double_double.ts";
import { circle } from "../elementary/_sector.ts";
import { complexReciprocal, complexResult } from "../elementary/complex_arithmetic.ts";
import { complexLogSumExtended } from "../elementary/complex_extended.ts";
import { expm1Extended } from "../elementary/exp_extended.ts";
import { sinCosPiExtended } from "../elementary/trig_extended.ts";
import { newRegister } from "../register.ts";
import { digammaExtended } from "./real.ts";

const out = complexResult;

/** The argument, moved to the upper half-plane. */
const z = /* @__PURE__ */ newRegister({ re: NaN, reLow: NaN, im: NaN });
/** The argument and then the value of a series, or a term to subtract from `out`. */
const term = /* @__PURE__ */ newRegister({ re: NaN, im: NaN });

/** From this modulus on, the series is good to 2^-60, and cot πz is -i as closely. */
const ASYMPTOTIC_FROM = 8;
/** Beyond this distance from the zero, |ψ| > 0.28. */
const TAYLOR_RADIUS = 0.35;
/** This close to a pole, π cot πz is the pole's term alone. */
const POLE_WITHIN = 1e-10;

/**
 * Leaves ψ(`re` + `reLow` + i·`im`) in `complexResult`, with low parts. For Re z ≥ 1/2 the error is
 * below 3 ε·max(1, |ψ|), and 6 ε of |ψ| next to the zero too; further left it is below
 * 5 ε·max(1, |ψ|, log|z|). On the real axis the value is that of `digammaExtended`, but a pole has
 * an infinite real part.
 */
export function complexDigamma(re: number, reLow: number, im: number): void {
  z.re = re;
  z.reLow = reLow;
  z.im = im;
  digammaOfPoint();
}

function digammaOfPoint(): void {
  const { re, im } = z;
  z.im = Math.abs(im);
  if (im === 0) onRealAxis();
  else if (!(Number.isFinite(re) && Number.isFinite(im))) atInfinity();
  else if (re < 0.5 && z.im < ASYMPTOTIC_FROM) reflected();
  else unreflected();
  if (signBit(im)) {
    out.im = -out.im;
    out.imLow = -out.imLow;
  }
}

function onRealAxis(): void {
  const value = digammaExtended(z.re, z.reLow);
  const isPole = Number.isNaN(value) && Number.isFinite(z.re);
  out.re = isPole ? Infinity : value;
  out.reLow = isPole ? 0 : low[0];
  out.im = Number.isNaN(out.re) ? NaN : 0;
  out.imLow = 0;
}

/** Towards -∞ the real part grows too, but the imaginary part swings with cot πz. */
function atInfinity(): void {
  const { re, im } = z, swings = re === -Infinity && im < ASYMPTOTIC_FROM;
  out.re = Math.abs(re) + im;
  out.im = swings ? NaN : Math.atan2(im, re);
  out.reLow = out.imLow = 0;
}

function unreflected(): void {
  const { re, reLow, im } = z, offset = re - DIGAMMA_ZERO;
  if (offset * offset + im * im < TAYLOR_RADIUS * TAYLOR_RADIUS) return nearZero();

  // Σ 1/(z + k), from its small end so that few roundings are at full size.
  const reach = ASYMPTOTIC_FROM * ASYMPTOTIC_FROM - im * im;
  const steps = reach > 0 ? Math.max(0, Math.ceil(Math.sqrt(reach) - re)) : 0;
  let sumRe = 0, sumIm = 0, sumReLow = 0;
  for (let k = steps - 1; k >= 0; k--) {
    const x = re + k, norm = x * x + im * im, part = x / norm, next = sumRe + part;
    sumReLow += sumError(sumRe, part, next);
    sumRe = next;
    sumIm -= im / norm;
  }
  z.re = re + steps;
  z.reLow = sumError(re, steps, z.re) + reLow;
  asymptotic();
  out.reLow -= sumReLow;
  term.re = sumRe;
  term.im = sumIm;
  subtractTerm();
}

function nearZero(): void {
  term.re = (z.re - DIGAMMA_ZERO) + (z.reLow - DIGAMMA_ZERO_LOW);
  term.im = z.im;
  sumPowers(DIGAMMA_AT_ZERO);
  out.re = term.re;
  out.im = term.im;
  out.reLow = out.imLow = 0;
}

/** Leaves log z in the high parts of `out`, and the rest of ψ(z) in its low parts. */
function asymptotic(): void {
  complexReciprocal(z.re, z.im);
  const { re, im } = out;
  term.re = (re - im) * (re + im);
  term.im = 2 * re * im;
  sumPowers(DIGAMMA_ASYMPTOTIC);
  complexLogSumExtended(z.re, z.reLow, z.im, 0);
  out.reLow -= 0.5 * re + term.re;
  out.imLow -= 0.5 * im + term.im;
}

/** ψ(z) = ψ(1 - z) - π cot πz. */
function reflected(): void {
  const { re, reLow } = z;
  z.re = 1 - re;
  z.reLow = sumError(1, -re, z.re) - reLow;
  unreflected();
  const mirrorRe = out.re, mirrorReLow = out.reLow, mirrorIm = out.im, mirrorImLow = out.imLow;
  z.re = re;
  z.reLow = reLow;
  piCotangent();
  out.re = mirrorRe;
  out.reLow = mirrorReLow;
  out.im = -mirrorIm;
  out.imLow = -mirrorImLow;
  if (Math.abs(term.re) + Math.abs(term.im) < Infinity) return subtractTerm();
  out.re -= term.re;
  out.im -= term.im;
  out.reLow = out.imLow = 0;
}

/** `term` ← π cot πz, with e = exp(2πy) - 1 in a form whose sums do not cancel. */
function piCotangent(): void {
  const { re, reLow, im } = z, offset = (re - Math.round(re)) + reLow;
  if (Math.abs(offset) + im < POLE_WITHIN) {
    complexReciprocal(offset, im);
    term.re = out.re;
    term.im = out.im;
    return;
  }
  const e = expm1Extended(multiply(TWO_PI, TWO_PI_LOW, im, 0), low[0]);
  sinCosPiExtended(re, reLow);
  const weightedSin = 4 * (e + 1) * circle.sin, factor = PI / (weightedSin * circle.sin + e * e);
  term.re = factor * weightedSin * circle.cos;
  term.im = -factor * e * (e + 2);
}

/** `term` ← Σ c[k]·`term`^(k + 1). */
function sumPowers(c: Float64Array): void {
  const { re, im } = term;
  let sumRe = 0, sumIm = 0;
  for (let k = c.length - 1; k >= 0; k--) {
    const inner = sumRe + c[k];
    sumRe = inner * re - sumIm * im;
    sumIm = inner * im + sumIm * re;
  }
  term.re = sumRe;
  term.im = sumIm;
}

function subtractTerm(): void {
  out.re = add(out.re, out.reLow, -term.re, 0);
  out.reLow = low[0];
  out.im = add(out.im, out.imLow, -term.im, 0);
  out.imLow = low[0];
}
