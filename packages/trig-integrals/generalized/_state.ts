/**
 * What the complex methods read and write, so that no double crosses a call.
 *
 * @module
 */
import { newRegister } from "@specfun/constants/internal/register";

/** The arguments: the order ν, z = re + i·im with im ≥ +0, and whether e^z E_ν(z) is wanted. */
export const given = /* @__PURE__ */ newRegister({
  nuRe: NaN,
  nuIm: NaN,
  re: NaN,
  im: NaN,
  scaled: false,
});

/** What a method leaves: (re + i·im)·2^`exponent`, with the Γ term still to add if `lacksGamma`. */
export const partial = /* @__PURE__ */ newRegister({
  re: NaN,
  im: NaN,
  exponent: 0,
  /** An estimate of the absolute error, in units of ε·2^`exponent`. */
  error: NaN,
  /** The function's size apart from its zeros, or 0 where the value itself shows it. */
  size: NaN,
  /** Whether it is a part of e^z E_ν(z), not of E_ν(z). */
  isScaled: false,
  lacksGamma: false,
});

/** A sum ends at a term this much smaller than itself. */
export const TOLERANCE = 5e-17;

/** No sum has more terms, which bounds a call at a few milliseconds. */
export const MOST_TERMS = 200_000;

/** |re| + |im|, a cheap stand-in for the modulus. */
export function sizeOf(re: number, im: number): number {
  return Math.abs(re) + Math.abs(im);
}

/** Starts a method's report in {@linkcode partial}. */
export function beginPartial(isScaled: boolean, lacksGamma: boolean): void {
  partial.exponent = partial.size = 0;
  partial.isScaled = isScaled;
  partial.lacksGamma = lacksGamma;
}
