/**
 * ζ and β at moderate heights: the first terms one by one, and the rest by the formula of Euler and
 * Maclaurin or, as β alternates, of Boole.
 *
 * Doubles do here, but for the exponent s·log k of a term. Only primes need that; any other term is
 * the product of two earlier ones.
 *
 * @module
 */
import { complexDivide, ComplexPrecise, complexResult } from "@specfun/constants/internal/complex";
import { low, multiply, productError, sumError } from "@specfun/constants/internal/double-double";
import { BERNOULLI_WEIGHTS } from "@specfun/constants/internal/euler-maclaurin";
import { expExtended, expRounded } from "@specfun/constants/internal/exp";
import { logExtended } from "@specfun/constants/internal/log";
import { circle, sinCos, sinCosExtended } from "@specfun/constants/internal/trig";
import { LEAST_FACTORS, PRIME_LOGS } from "../_data/complex.ts";
import { derivative, point, type Series, sum } from "./_series.ts";

const s = point, factors = LEAST_FACTORS, primeLogs = PRIME_LOGS, weights = BERNOULLI_WEIGHTS;

/** For each base k in use, from index 3k on: the parts of its signed term, and log k. */
const terms = /* @__PURE__ */ new Float64Array(900);
const part = /* @__PURE__ */ new ComplexPrecise(), pole = /* @__PURE__ */ new ComplexPrecise();

/** The tail's series gets as small as e^-DEPTH·(2π)^σ/Γ(σ), and that factor is at most e^6.3. */
const DEPTH = 46;
/** Terms count down to e^-39 of the second, so that ζ′ and Im ζ keep their digits at large σ. */
const DIRECT_DEPTH = 39, TOLERANCE = 1e-17;
/** From here on every term but the first underflows. */
const LARGEST_SIGMA = 2000;
/** An integral beyond this size is computed in extended precision. */
const LARGE_INTEGRAL = 0.25;

/** Sets `sum` and, if asked, `derivative`. Needs σ > -1/2, and t ≤ 256 or σ ≥ 12. */
export function sumByEulerMaclaurin({ step }: Series, withDerivative: boolean): void {
  if (s.re > LARGEST_SIGMA) s.setParts(LARGEST_SIGMA, 0, s.im, 0);
  const reach = step * step * (DEPTH + 1.6 * s.im) * (0.5 / Math.PI);
  const enough = s.re > 1 ? (1 + step) * Math.exp(DIRECT_DEPTH / s.re) : Infinity;
  const last = 1 + step * Math.ceil((Math.min(reach, enough) - 1) / step);
  fillTerms(step, last);
  addTerms(step, last);
  if (withDerivative) addDerivatives(last);
  if (enough <= reach) return;
  addTail(step, last, withDerivative);
  if (step === 1) addIntegral(last, withDerivative);
}

function fillTerms(step: number, last: number): void {
  // β starts with the second prime.
  for (let k = 1 + step, prime = step - 1; k <= last; k += step) {
    const factor = factors[k] | 0;
    if (factor === k) {
      setPrimeTerm(k, prime++, step === 2 && (k & 2) !== 0 ? -1 : 1);
      continue;
    }
    const a = 3 * factor, b = 3 * ((k / factor) | 0);
    terms[3 * k] = terms[a] * terms[b] - terms[a + 1] * terms[b + 1];
    terms[3 * k + 1] = terms[a] * terms[b + 1] + terms[a + 1] * terms[b];
    terms[3 * k + 2] = terms[a + 2] + terms[b + 2];
  }
}

function setPrimeTerm(k: number, prime: number, sign: number): void {
  const { re, im } = s, log = primeLogs[2 * prime], logLow = primeLogs[2 * prime + 1];
  const decay = re * log, decayLow = productError(re, log, decay) + (re * logLow + s.reLow * log);
  const angle = im * log, angleLow = productError(im, log, angle) + im * logLow;
  const size = sign * expRounded(-decay, -decayLow);
  sinCos(angle);
  terms[3 * k] = size * (circle.cos - angleLow * circle.sin);
  terms[3 * k + 1] = -size * (circle.sin + angleLow * circle.cos);
  terms[3 * k + 2] = log;
}

/** Adds the terms before the `last`. */
function addTerms(step: number, last: number): void {
  let re = 1, reLow = 0, im = 0, imLow = 0;
  for (let k = 1 + step; k < last; k += step) {
    const nextRe = re + terms[3 * k], nextIm = im + terms[3 * k + 1];
    reLow += sumError(re, terms[3 * k], nextRe);
    imLow += sumError(im, terms[3 * k + 1], nextIm);
    re = nextRe;
    im = nextIm;
  }
  sum.set(re, im).add(part.set(reLow, imLow));
}

function addDerivatives(last: number): void {
  let re = 0, im = 0;
  for (let k = last - 1; k > 1; k--) {
    re -= terms[3 * k + 2] * terms[3 * k];
    im -= terms[3 * k + 2] * terms[3 * k + 1];
  }
  derivative.set(re, im);
}

/** Adds the terms from the base w on, but for the integral, as a factor times the first. */
function addTail(step: number, w: number, withDerivative: boolean): void {
  const termRe = terms[3 * w], termIm = terms[3 * w + 1], log = terms[3 * w + 2];
  const { re, im } = s, inverse = step / w, square = inverse * inverse;
  const size = Math.abs(termRe) + Math.abs(termIm);
  const least = TOLERANCE * (Math.abs(terms[3 + 3 * step]) + Math.abs(terms[4 + 3 * step])) / size;
  const divergentFrom = (2 * Math.PI / (step * inverse)) ** 2;
  // `rising` is s(s + 1)…(s + 2j)·(step/w)^(2j + 1), and `slope` its derivative.
  let risingRe = re * inverse, risingIm = im * inverse, slopeRe = inverse, slopeIm = 0;
  let factorRe = 0, factorIm = 0, changeRe = 0, changeIm = 0;
  for (let j = 0, power = 4; j < weights.length; j++, power *= 4) {
    const weight = step === 1 ? weights[j] : weights[j] * (power - 1);
    factorRe += weight * risingRe;
    factorIm += weight * risingIm;
    const x = re + (2 * j + 1);
    const ratioRe = (x * (x + 1) - im * im) * square, ratioIm = (2 * x + 1) * im * square;
    let rest = Math.abs(risingRe) + Math.abs(risingIm);
    if (withDerivative) {
      changeRe += weight * slopeRe;
      changeIm += weight * slopeIm;
      rest += Math.abs(slopeRe) + Math.abs(slopeIm);
      const p = (2 * x + 1) * square, q = 2 * im * square;
      const nextRe = (slopeRe * ratioRe - slopeIm * ratioIm) + (risingRe * p - risingIm * q);
      slopeIm = (slopeRe * ratioIm + slopeIm * ratioRe) + (risingRe * q + risingIm * p);
      slopeRe = nextRe;
    }
    if (Math.abs(weight) * rest < least || x * x + im * im > divergentFrom) break;
    const nextRe = risingRe * ratioRe - risingIm * ratioIm;
    risingIm = risingRe * ratioIm + risingIm * ratioRe;
    risingRe = nextRe;
  }
  factorRe += 0.5;
  sum.add(part.set(termRe * factorRe - termIm * factorIm, termRe * factorIm + termIm * factorRe));
  if (!withDerivative) return;
  changeRe -= log * factorRe;
  changeIm -= log * factorIm;
  derivative.re += termRe * changeRe - termIm * changeIm;
  derivative.im += termRe * changeIm + termIm * changeRe;
}

/** Adds w^(1 - s)/(s - 1), which only ζ has. Where it is large, it cancels most of the sum. */
function addIntegral(w: number, withDerivative: boolean): void {
  pole.copy(s).addReal(-1, 0);
  part.set(terms[3 * w], terms[3 * w + 1]);
  if (w * part.size() > LARGE_INTEGRAL * pole.size()) {
    const log = logExtended(w), logLow = low[0];
    sinCosExtended(multiply(log, logLow, -s.im, 0), low[0]);
    part.setParts(circle.cos, circle.cosLow, circle.sin, circle.sinLow);
    part.scale(expExtended(multiply(log, logLow, -pole.re, -pole.reLow), low[0]), low[0]);
    part.divide(pole);
  } else {
    complexDivide(w * part.re, w * part.im, pole.re, pole.im);
    part.set(complexResult.re, complexResult.im);
  }
  sum.add(part);
  if (withDerivative) {
    derivative.subtract(part.multiply(pole.invert().addReal(terms[3 * w + 2], 0)));
  }
}
