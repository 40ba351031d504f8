/**
 * The complex number that the kernels work on, and two things they all do to it. It stays in one
 * object because V8 boxes a double on the heap when it crosses a call that is not inlined.
 *
 * @module
 */
import { complexLogExtended, complexResult } from "@specfun/constants/internal/complex";
import { upperAngle } from "./_angle.ts";

/** A literal would share its hidden class with users' objects, whose fields V8 may have boxed. */
class Point {
  re = NaN;
  im = NaN;
}

/** The point: a kernel's argument, and then its result. */
export const registers: Point = /* @__PURE__ */ new Point();

const point = registers;

/** Between these, |z|² has lost nothing to underflow or overflow. */
const LEAST_NORM = 1e-300, GREATEST_NORM = 1e300;

/** Replaces the point z, which is in the upper half-plane, by log(-z). */
export function logOfNegative(): void {
  const { re, im } = point, norm = re * re + im * im;
  if (!(norm > LEAST_NORM && norm < GREATEST_NORM)) return logOfFarNegative();
  point.re = 0.5 * Math.log(norm);
  point.im = -upperAngle(-re, im);
}

function logOfFarNegative(): void {
  complexLogExtended(-point.re, -point.im);
  point.re = complexResult.re;
  point.im = complexResult.im;
}

/**
 * Replaces the point z by Σ c[k] z^k. The length of `c` is a multiple of 4, from 8 up.
 *
 * The terms make four polynomials in q = z⁴, which run side by side. Each is divided by the real
 * quadratic whose root q is, and only the remainder a + bq is evaluated: that takes two real
 * products a term, where Horner's rule takes four.
 */
export function sumSeries(c: Float64Array): void {
  const { re, im } = point;
  const squareRe = (re - im) * (re + im), squareIm = 2 * re * im;
  const qRe = (squareRe - squareIm) * (squareRe + squareIm), qIm = 2 * squareRe * squareIm;
  const trace = 2 * qRe, norm = qRe * qRe + qIm * qIm;

  let k = c.length - 8;
  let a0 = c[k], a1 = c[k + 1], a2 = c[k + 2], a3 = c[k + 3];
  let b0 = c[k + 4], b1 = c[k + 5], b2 = c[k + 6], b3 = c[k + 7];
  for (k -= 4; k >= 0; k -= 4) {
    const next0 = a0 + trace * b0, next1 = a1 + trace * b1;
    const next2 = a2 + trace * b2, next3 = a3 + trace * b3;
    a0 = c[k] - norm * b0;
    a1 = c[k + 1] - norm * b1;
    a2 = c[k + 2] - norm * b2;
    a3 = c[k + 3] - norm * b3;
    b0 = next0;
    b1 = next1;
    b2 = next2;
    b3 = next3;
  }

  const re1 = a1 + b1 * qRe, im1 = b1 * qIm, re3 = a3 + b3 * qRe, im3 = b3 * qIm;
  const upperRe = (a2 + b2 * qRe) + (re * re3 - im * im3);
  const upperIm = b2 * qIm + (re * im3 + im * re3);
  point.re = a0 + ((b0 * qRe + (squareRe * upperRe - squareIm * upperIm)) + (re * re1 - im * im1));
  point.im = (b0 * qIm + (squareRe * upperIm + squareIm * upperRe)) + (re * im1 + im * re1);
}
