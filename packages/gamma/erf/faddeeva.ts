import { type Complex, toComplex } from "@specfun/constants/internal/arguments";
import { faddeevaOfQuadrant, gaussianLessFaddeeva } from "./_faddeeva.ts";
import { parts } from "./_parts.ts";
import { flip, loadQuadrant, point, setResult } from "./_point.ts";
import { erfcxValue } from "./_real_erfc.ts";

/**
 * The Faddeeva function w(z) = e^(-z²) erfc(-iz). The result is complex for a real argument too.
 *
 * Within 16 ε of its modulus, or of 1/(√π |z|) next to the zeros, which lie in the lower
 * half-plane. In the upper half-plane the real part, the Voigt profile, keeps its digits however
 * small it is. The symmetry is w(-conj z) = conj w(z).
 *
 * @example
 * ```ts
 * import { faddeeva } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * function voigt(x: number, sigma: number, gamma: number): number {
 *   const width = sigma * Math.SQRT2;
 *   return faddeeva({ re: x / width, im: gamma / width }).re / (width * Math.sqrt(Math.PI));
 * }
 * assertAlmostEquals(voigt(0, 1, 1), 0.2087092805203677, 1e-15);
 * assertAlmostEquals(faddeeva(1).re, 1 / Math.E, 1e-15);
 * ```
 */
export function faddeeva(z: number | Complex): Complex {
  const { re, im } = toComplex("faddeeva", "z", z);
  return complexFaddeeva(re, im);
}

/** w(re + i·im), with no check of the arguments' types. */
export function complexFaddeeva(re: number, im: number): Complex {
  loadQuadrant(re, im);
  if (Number.isNaN(re) || Number.isNaN(im)) setResult(NaN, NaN);
  else if (re === 0) {
    parts.x = im;
    erfcxValue();
    setResult(parts.value, 0);
  } else if (im === -Infinity) setResult(NaN, NaN);
  else if (point.x === Infinity || im === Infinity) setResult(0, 0);
  else if (im >= 0) faddeevaOfQuadrant();
  else {
    // w(z) = 2e^(-z²) - w(-z)
    gaussianLessFaddeeva(2, 1);
    point.im = -point.im;
  }
  return { re: point.re, im: flip(point.im, re) };
}
