/**
 * What the complex kernels share. They work in the first quadrant, and symmetry gives the rest.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import { signBit } from "@specfun/constants/internal/bits";
import { newRegister } from "@specfun/constants/internal/register";

/** A kernel reads z = `x` + i·`y`, and leaves its result in `re` and `im`. */
export const point = /* @__PURE__ */ newRegister({ x: NaN, y: NaN, re: NaN, im: NaN });

/**
 * Within this distance of an axis, on the function's own scale, one Taylor term off it is exact.
 */
export const NEAR_AXIS = 1e-9;

/** Inside this circle an odd function is summed as a series, since its formula in w cancels. */
export const SERIES_RADIUS = 1;

/** Sets the argument to the mirror image of re + i·im in the first quadrant. */
export function loadQuadrant(re: number, im: number): void {
  point.x = Math.abs(re);
  point.y = Math.abs(im);
}

/** Sets the result. */
export function setResult(re: number, im: number): void {
  point.re = re;
  point.im = im;
}

/** `value`, negated if `sign` is negative or -0. */
export function flip(value: number, sign: number): number {
  return signBit(sign) ? -value : value;
}

/** The result at re + i·im of an odd function that is real on the real axis. */
export function unfoldOdd(re: number, im: number): Complex {
  return { re: flip(point.re, re), im: flip(point.im, im) };
}

/** Leaves z·Σ coefficients[n]·z^(2n). */
export function oddSeries(coefficients: Float64Array): void {
  const { x, y } = point, squareRe = (x - y) * (x + y), squareIm = 2 * x * y;
  let re = 0, im = 0;
  for (let n = coefficients.length - 1; n >= 0; n--) {
    const next = coefficients[n] + (re * squareRe - im * squareIm);
    im = re * squareIm + im * squareRe;
    re = next;
  }
  setResult(x * re - y * im, x * im + y * re);
}
