/**
 * Power series with real coefficients at a complex point.
 *
 * @module
 */

/** The argument of {@linkcode sumSeries}, and then its result. In a call they would be boxed. */
export const point = { re: NaN, im: NaN };

/**
 * Replaces {@linkcode point} z by Σ c[k] z^k. The length of `c` is a multiple of 4.
 *
 * The even and the odd terms are two polynomials in z², which run side by side. Each is divided by
 * the real quadratic whose root z² is, and only the remainder is evaluated: that takes two real
 * products a term, where Horner's rule takes four.
 */
export function sumSeries(c: Float64Array): void {
  const { re, im } = point;
  const squareRe = (re - im) * (re + im), squareIm = 2 * re * im;
  const trace = 2 * squareRe, norm = squareRe * squareRe + squareIm * squareIm;

  let k = c.length - 4;
  let even1 = c[k + 2], odd1 = c[k + 3];
  let even0 = c[k] + trace * even1, odd0 = c[k + 1] + trace * odd1;
  for (k -= 4; k > 0; k -= 4) {
    even1 = (c[k + 2] - norm * even1) + trace * even0;
    odd1 = (c[k + 3] - norm * odd1) + trace * odd0;
    even0 = (c[k] - norm * even0) + trace * even1;
    odd0 = (c[k + 1] - norm * odd0) + trace * odd1;
  }
  even1 = (c[2] - norm * even1) + trace * even0;
  odd1 = (c[3] - norm * odd1) + trace * odd0;

  const oddRe = c[1] + (squareRe * odd1 - norm * odd0), oddIm = squareIm * odd1;
  point.re = c[0] + ((squareRe * even1 - norm * even0) + (re * oddRe - im * oddIm));
  point.im = squareIm * even1 + (re * oddIm + im * oddRe);
}
