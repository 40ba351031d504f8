/**
 * Two expansions of e^z E_ν(z) in quotients: Legendre's continued fraction and Kummer's series.
 *
 * @module
 */
import { complexDivide, complexResult, modulus } from "@specfun/constants/internal/complex";
import { beginPartial, given, MOST_TERMS, partial, sizeOf, TOLERANCE } from "./_state.ts";

/** Beyond this |z + ν| its square would overflow, and the fraction is its first term. */
const ONE_TERM_FROM = 1e150;
/** Beyond this |ν|, ν/(z + ν)² is negligible for every double z of smaller modulus. */
const GEOMETRIC_FROM = 1e60;

const out = complexResult;

/**
 * 1/(s - 1·ν/(s + 2 - 2(ν + 1)/(s + 4 - …))) with s = z + ν, as the sum of the differences of its
 * convergents (Steed's algorithm). They may first settle on a false limit, which is the function
 * less its Γ term, and then leave it again, which magnifies the rounding errors made so far.
 */
export function continuedFraction(): void {
  const { nuRe, nuIm, re, im } = given, sRe = re + nuRe, sIm = im + nuIm;
  // A first denominator next to 0 would make two huge differences that cancel, so it is left for
  // last.
  const start = sizeOf(sRe, sIm) < 1 ? 1 : 0;
  complexDivide(0.5, 0, 0.5 * re + 0.5 * nuRe + start, 0.5 * im + 0.5 * nuIm);
  let dRe = out.re, dIm = out.im, stepRe = dRe, stepIm = dIm, sumRe = dRe, sumIm = dIm;
  let total = sizeOf(dRe, dIm), least = total, regrowth = 0, k = start;
  let isDone = sizeOf(sRe, sIm) > ONE_TERM_FROM;
  while (!isDone && k < MOST_TERMS) {
    const aRe = (k + 1) * (nuRe + k), aIm = (k + 1) * nuIm;
    k++;
    const pRe = aRe * dRe - aIm * dIm, pIm = aRe * dIm + aIm * dRe;
    const bRe = sRe + 2 * k - pRe, bIm = sIm - pIm, inverse = 1 / (bRe * bRe + bIm * bIm);
    dRe = bRe * inverse;
    dIm = -bIm * inverse;
    const qRe = stepRe * pRe - stepIm * pIm, qIm = stepRe * pIm + stepIm * pRe;
    stepRe = qRe * dRe - qIm * dIm;
    stepIm = qRe * dIm + qIm * dRe;
    sumRe += stepRe;
    sumIm += stepIm;

    const size = sizeOf(stepRe, stepIm);
    total += size;
    if (size < least) least = size;
    else regrowth += size * (size / least);
    isDone = !(size > TOLERANCE * sizeOf(sumRe, sumIm));
  }
  beginPartial(true, isFalseLimitAt(k));
  partial.re = sumRe;
  partial.im = sumIm;
  partial.error = isDone ? total + 4 * regrowth : Infinity;
  if (start === 1) addFirstLevel();
}

/** Turns the fraction's tail t into 1/(s - ν·t). */
function addFirstLevel(): void {
  const { nuRe, nuIm } = given, { re, im } = partial;
  const sRe = given.re + nuRe, sIm = given.im + nuIm;
  complexDivide(1, 0, sRe - (nuRe * re - nuIm * im), sIm - (nuRe * im + nuIm * re));
  partial.re = out.re;
  partial.im = out.im;
  partial.error *= sizeOf(nuRe, nuIm) * (out.re * out.re + out.im * out.im);
}

/**
 * Whether the convergents around number k head for the false limit. The recurrence there has the
 * roots (b ± √(s² + 4kz))/2 with b = s + 2k, and the one that dominates for large k must already do
 * so. Next to a real ν > 0 the two limits differ by nothing that counts.
 */
function isFalseLimitAt(k: number): boolean {
  const { nuRe, nuIm, re, im } = given;
  if (nuRe > 0 && Math.abs(nuIm) < 1) return false;
  // Only angles matter. With t = s/√z the root is √z·√(t² + 4k), both roots principal.
  const sRe = re + nuRe, sIm = im + nuIm, half = Math.atan2(im, re) / 2;
  const angle = 2 * (Math.atan2(sIm, sRe) - half), radius = modulus(sRe, sIm);
  const shift = k === 0 ? 0 : 4 * k * (modulus(re, im) / radius) / radius;
  const root = half + Math.atan2(Math.sin(angle), Math.cos(angle) + shift) / 2;
  return (sRe + 2 * k) * Math.cos(root) + sIm * Math.sin(root) < 0;
}

/** Whether the terms of {@linkcode kummerSeries} fall from the start. */
export function kummerFalls(): boolean {
  const { nuRe, nuIm, re, im } = given;
  return modulus(re, im) < modulus(Math.min(nuRe, 0), nuIm) && (nuRe < 0 || Math.abs(nuIm) > 1);
}

/** e^z E_ν(z) less its Γ term is -Σ z^k/((1 - ν)(2 - ν)…(k + 1 - ν)). */
export function kummerSeries(): void {
  const { nuRe, nuIm, re, im } = given;
  if (sizeOf(nuRe, nuIm) > GEOMETRIC_FROM) return geometricSeries();
  complexDivide(1, 0, nuRe - 1, nuIm);
  let termRe = out.re, termIm = out.im, sumRe = termRe, sumIm = termIm;
  let total = sizeOf(termRe, termIm), k = 2;
  for (; k < MOST_TERMS && sizeOf(termRe, termIm) > TOLERANCE * total; k++) {
    complexDivide(re, im, k - nuRe, -nuIm);
    const nextRe = termRe * out.re - termIm * out.im;
    termIm = termRe * out.im + termIm * out.re;
    termRe = nextRe;
    sumRe += termRe;
    sumIm += termIm;
    total += sizeOf(termRe, termIm);
  }
  beginPartial(true, true);
  partial.re = sumRe;
  partial.im = sumIm;
  partial.error = k < MOST_TERMS ? total : Infinity;
}

/** Kummer's series for a vast ν is 1/(z + ν). Its terms could be subnormal, which is slow. */
function geometricSeries(): void {
  const { nuRe, nuIm, re, im } = given;
  complexDivide(0.5, 0, 0.5 * re + 0.5 * nuRe, 0.5 * im + 0.5 * nuIm);
  beginPartial(true, true);
  partial.re = out.re;
  partial.im = out.im;
  partial.error = sizeOf(out.re, out.im);
}
