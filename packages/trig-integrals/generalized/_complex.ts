/**
 * E_ν(z) and e^z E_ν(z) for complex ν and z: symmetry, the real axis and limits. The methods for
 * all other points are listed in `_solve.ts`.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import { isNonPositiveWhole, signBit } from "@specfun/constants/internal/bits";
import { complexReciprocal, complexResult } from "@specfun/constants/internal/complex";
import { imaginaryOnCut } from "./_gamma_term.ts";
import { realE } from "./_real.ts";
import { solve } from "./_solve.ts";
import { sizeOf } from "./_state.ts";

/** Beyond this |ν|, the closed form on the cut loses more than it can gain. */
const CLOSED_FORM_ORDER = 1e6;
/** Bounds on -Re z, Im z and |ν/z| within which the value is e^-z/z times 1 and a tiny angle. */
const FAR_LEFT = 1e4, ALONG_CUT = 1e-3, SMALL_ORDER = 1e-3;

/** E_ν(re + i·im), times e^z if `scaled`. */
export function complexE(
  nuRe: number,
  nuIm: number,
  re: number,
  im: number,
  scaled: boolean,
): Complex {
  if (!signBit(im)) return inUpperHalf(nuRe, nuIm, re, im, scaled);
  const mirrored = inUpperHalf(nuRe, -nuIm, re, -im, scaled);
  return { re: mirrored.re, im: -mirrored.im };
}

function inUpperHalf(nuRe: number, nuIm: number, re: number, im: number, scaled: boolean): Complex {
  if (Number.isNaN(nuRe) || Number.isNaN(nuIm) || Number.isNaN(re) || Number.isNaN(im)) {
    return { re: NaN, im: NaN };
  }
  const isReal = nuIm === 0 && im === 0;
  if (isReal && (re >= 0 || isNonPositiveWhole(nuRe))) {
    const value = realE(nuRe, re, scaled);
    return { re: value, im: Number.isNaN(value) ? NaN : 0 };
  }
  if (!Number.isFinite(nuRe) || !Number.isFinite(nuIm)) return atInfiniteOrder(nuRe, re, scaled);
  if (!Number.isFinite(re) || im === Infinity) return atInfinity(nuRe, nuIm, re, im, scaled);
  if (re === 0 && im === 0) return atOrigin(nuRe, nuIm);
  if (!scaled && !isReal && isFarLeft(nuRe, nuIm, re, im)) return farLeft(nuIm, re, im);

  const value = solve(nuRe, nuIm, re, im, scaled);
  const hasClosedForm = isReal && Math.abs(nuRe) < CLOSED_FORM_ORDER;
  return { re: value.re, im: hasClosedForm ? imaginaryOnCut(nuRe, -re, scaled) : value.im };
}

/** Whether z lies so far along the cut that every part which is not exactly 0 overflows. */
function isFarLeft(nuRe: number, nuIm: number, re: number, im: number): boolean {
  return re < -FAR_LEFT && im < ALONG_CUT && sizeOf(nuRe, nuIm) < -re * SMALL_ORDER;
}

/** The signs of e^-z/(z + ν), whose imaginary part would underflow before e^-z could lift it. */
function farLeft(nuIm: number, re: number, im: number): Complex {
  return { re: -Infinity, im: im * -re > nuIm ? Infinity : -Infinity };
}

/** The function tends to e^-z/ν as Re ν grows, and has no limit in other directions. */
function atInfiniteOrder(nuRe: number, re: number, scaled: boolean): Complex {
  const limit = nuRe === Infinity && (scaled || re > -Infinity) ? 0 : NaN;
  return { re: limit, im: limit };
}

/** The limit of e^-z/(z + ν). */
function atInfinity(nuRe: number, nuIm: number, re: number, im: number, scaled: boolean): Complex {
  if (scaled || re > -Infinity) return { re: 0, im: 0 };
  if (im !== 0) return { re: -Infinity * Math.cos(im), im: Infinity * Math.sin(im) };
  if (nuIm !== 0) return { re: -Infinity, im: -Infinity * nuIm };
  return { re: -Infinity, im: nuRe < 1 ? -0 : nuRe === 1 ? -Math.PI : -Infinity };
}

/** For a ν that is not real. At Re ν = 1 the term z^(ν-1) circles for ever. */
function atOrigin(nuRe: number, nuIm: number): Complex {
  if (nuRe <= 1) return nuRe === 1 ? { re: NaN, im: NaN } : { re: Infinity, im: 0 };
  complexReciprocal(nuRe - 1, nuIm);
  return { re: complexResult.re, im: complexResult.im };
}
