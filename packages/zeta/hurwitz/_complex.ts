/**
 * ζ(s, a) of complex arguments: the edge values, around the general method.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import { isNonPositiveWhole, signBit } from "@specfun/constants/internal/bits";
import { complexResult } from "@specfun/constants/internal/complex";
import { complexDigamma } from "@specfun/constants/internal/digamma";
import { checkHeight } from "../_limit.ts";
import { complexZeta } from "../riemann/zeta.ts";
import { generalHurwitz } from "./_general.ts";
import { realHurwitzZeta } from "./_real.ts";

/** The error bound is promised where no part is larger than this. */
const RANGE = 8;
/** This close to s = 1 the value is 1/(s - 1) - ψ(a). */
const POLE_WITHIN = 1e-20;
/** e to minus this rounds to 0, even times a few. */
const UNDERFLOW_DEPTH = 750;

/** ζ(σ + it, x + iy), with no check of the arguments' types. */
export function complexHurwitzZeta(sigma: number, t: number, x: number, y: number): Complex {
  if (Number.isNaN(sigma) || Number.isNaN(t) || Number.isNaN(x) || Number.isNaN(y)) {
    return { re: NaN, im: NaN };
  }
  checkHeight("hurwitzZeta", t);
  if (x === 1 && y === 0) return complexZeta(sigma, t);
  // Conjugating both arguments conjugates the result. Off the cut, a zero y has no say.
  const side = signBit(y === 0 && x >= 0 ? t : y) ? -1 : 1;
  upperHalf(sigma, side * t, x, Math.abs(y));
  return { re: complexResult.re, im: side * complexResult.im };
}

function upperHalf(sigma: number, t: number, x: number, y: number): void {
  const hasZeroBase = y === 0 && isNonPositiveWhole(x);
  if (t === 0 && y === 0 && (x >= 0 || Number.isInteger(sigma))) {
    const value = realHurwitzZeta(sigma, x);
    deliverReal(hasZeroBase && sigma > 0 && Number.isNaN(value) ? Infinity : value);
  } else if (Math.abs(t) === Infinity) {
    deliverReal(NaN);
  } else if ((sigma === 1 && t === 0) || (hasZeroBase && sigma >= 0)) {
    deliverReal(sigma > 0 ? Infinity : NaN);
  } else if (vanishes(sigma, t, x, y)) {
    deliverReal(0);
  } else if (!(Number.isFinite(sigma) && Number.isFinite(x) && Number.isFinite(y))) {
    deliverReal(NaN);
  } else if (sigma === 1 && Math.abs(t) < POLE_WITHIN) {
    nextToPole(t, x, y);
  } else {
    generalHurwitz(sigma, t, x, y, Math.max(Math.abs(sigma), Math.abs(t), Math.abs(x), y) <= RANGE);
  }
}

function deliverReal(value: number): void {
  complexResult.re = value;
  complexResult.im = Number.isNaN(value) ? NaN : 0;
}

/** Whether the sum underflows, judged by its least base and the most that an angle can add. */
function vanishes(sigma: number, t: number, x: number, y: number): boolean {
  const least = Math.min(Math.hypot(x > 0 ? x : x - Math.round(x), y), Number.MAX_VALUE);
  if (y === Infinity || x === Infinity) return sigma > 1;
  return sigma > 2 && (sigma - 1) * Math.log(least) - Math.PI * Math.abs(t) > UNDERFLOW_DEPTH;
}

function nextToPole(t: number, x: number, y: number): void {
  complexDigamma(x, 0, y);
  complexResult.re = -complexResult.re;
  complexResult.im = -1 / t - complexResult.im;
}
