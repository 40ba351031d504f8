/**
 * What the complex functions share. For s = σ + it with t > 0:
 *
 * - σ ≥ 1/2, and t ≤ 256 or σ ≥ 12: the Euler-Maclaurin formula.
 * - σ ≥ 1/2 otherwise: the Riemann-Siegel formula.
 * - σ < 1/2: the reflection formula, in `_reflection.ts`.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import { signBit } from "@specfun/constants/internal/bits";
import { complexResult } from "@specfun/constants/internal/complex";
import { checkHeight } from "../_limit.ts";
import { sumByEulerMaclaurin } from "./_euler_maclaurin.ts";
import { sumByRiemannSiegel } from "./_riemann_siegel.ts";
import { point, type Series } from "./_series.ts";

/** A function that is real on the real axis. */
export interface Kernels {
  name: string;
  onAxis(s: number): number;
  /** Leaves the value at a finite σ + it with t > 0 in `complexResult`. */
  above(sigma: number, t: number): void;
}

/** Within this distance of 0 or 1, two terms of the series there are the whole value. */
export const TWO_TERMS_WITHIN = 1e-9;

/** From here on the Riemann-Siegel formula is the quicker one. */
const RIEMANN_SIEGEL_FROM = 256;
/** From here on, 51 terms of the series itself do at any height. */
const DIRECT_FROM = 12;

/** The value of a function anywhere in the plane, by its symmetry and its limits. */
export function evaluate(kernels: Kernels, re: number, im: number): Complex {
  if (Number.isNaN(re) || Number.isNaN(im)) return { re: NaN, im: NaN };
  checkHeight(kernels.name, im);
  if (im === 0 || re === Infinity) {
    const value = kernels.onAxis(re);
    return { re: value, im: Number.isNaN(value) ? NaN : signBit(im) ? -0 : 0 };
  }
  if (re === -Infinity || Math.abs(im) === Infinity) return { re: NaN, im: NaN };
  kernels.above(re, Math.abs(im));
  return { re: complexResult.re, im: im < 0 ? -complexResult.im : complexResult.im };
}

/** Sets `sum` and, if asked, `derivative` at (σ + σLow) + it. Needs σ ≥ 1/2, or a small s. */
export function sumSeries(
  series: Series,
  sigma: number,
  sigmaLow: number,
  t: number,
  withDerivative: boolean,
): void {
  point.setParts(sigma, sigmaLow, t, 0);
  if (t <= RIEMANN_SIEGEL_FROM || sigma >= DIRECT_FROM) sumByEulerMaclaurin(series, withDerivative);
  else sumByRiemannSiegel(series, withDerivative);
}

/** Leaves re + i·im in `complexResult`. */
export function deliver(re: number, im: number): void {
  complexResult.re = re;
  complexResult.im = im;
}
