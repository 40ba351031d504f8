/**
 * Li_n(z) for n = 2, 3 and 4.
 *
 * | z                        | Method                                              |
 * | ------------------------ | --------------------------------------------------- |
 * | on the real axis         | The real function, and the jump across the cut      |
 * | \|z\| ≤ 2/5              | The defining series                                 |
 * | \|z\| ≥ 5/2              | Inversion: a polynomial in log(-z), less ±Li_n(1/z) |
 * | between them, Re z ≤ 1/2 | The series in u = -log(1 - z)                       |
 * | between them, Re z > 1/2 | The series in μ = log z, with its logarithmic term  |
 *
 * Every step is even or odd in Im z, so conjugates give exactly conjugate results.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/complex";
import type { Order } from "./_order.ts";
import { realLi } from "./_real.ts";
import { point, sumSeries } from "./_series.ts";

/** |z|² on the two circles. They are wide apart so that most of the plane needs one logarithm. */
const INNER_NORM = 4 / 25, OUTER_NORM = 25 / 4;
const PI_SQUARED = Math.PI * Math.PI;

function logModulus(re: number, im: number): number {
  const norm = re * re + im * im;
  return norm > 1e-300 && norm < 1e300
    ? 0.5 * Math.log(norm)
    : norm > 1
    ? Math.log(Math.hypot(re / 2, im / 2)) + Math.LN2
    : Math.log(Math.hypot(re, im));
}

/** Li_n(re + i·im). */
export function complexLi(order: Order, re: number, im: number): Complex {
  const norm = re * re + im * im;
  point.re = re;
  point.im = im;
  if (im === 0) onRealAxis(order);
  else if (norm < OUTER_NORM) {
    if (norm <= INNER_NORM) seriesInZ(order);
    else if (re <= 0.5) seriesInU(order);
    else seriesInMu(order);
  } else if (Number.isFinite(re) && Number.isFinite(im)) byInversion(order);
  else atInfinity();
  // The imaginary part has the sign of Im z, also where it underflows or cancels to zero.
  return { re: point.re, im: point.im === 0 ? 0 * im : point.im };
}

/** Im Li_n(x ± 0i) is ±π log^(n-1)(x)/(n-1)! on the cut, and ±0 off it. */
function onRealAxis(order: Order): void {
  const { re, im } = point;
  point.re = realLi(order, re);
  if (re <= 1) return;
  const log = Math.log(re);
  let jump = Math.sign(1 / im) * Math.PI;
  for (let k = 1; k < order.n; k++) jump *= log / k;
  point.im = jump;
}

/** Li_n(z) grows as -log^n(-z)/n!, whose imaginary part dies away only towards -∞. */
function atInfinity(): void {
  const { re, im } = point;
  const isNaN = Number.isNaN(re) || Number.isNaN(im);
  point.re = isNaN ? NaN : -Infinity;
  point.im = isNaN ? NaN : re === -Infinity && Number.isFinite(im) ? 0 : im * Infinity;
}

/** Replaces `point` w by w Σ c[k] w^k. */
function seriesWithoutConstant(c: Float64Array): void {
  const { re, im } = point;
  sumSeries(c);
  const sumRe = point.re, sumIm = point.im;
  point.re = re * sumRe - im * sumIm;
  point.im = re * sumIm + im * sumRe;
}

function seriesInZ(order: Order): void {
  seriesWithoutConstant(order.inZ);
}

function seriesInU(order: Order): void {
  const { re, im } = point;
  point.re = -0.5 * Math.log1p(re * (re - 2) + im * im);
  point.im = Math.atan2(im, 1 - re);
  seriesWithoutConstant(order.inU);
}

function seriesInMu({ n, inMu }: Order): void {
  const { re, im } = point;
  const muRe = 0.5 * Math.log1p((re - 1) * (re + 1) + im * im), muIm = Math.atan2(im, re);
  let termRe = logModulus(muRe, muIm), termIm = Math.atan2(-muIm, -muRe);
  for (let k = 1; k < n; k++) {
    const nextRe = (termRe * muRe - termIm * muIm) / k;
    termIm = (termRe * muIm + termIm * muRe) / k;
    termRe = nextRe;
  }
  point.re = muRe;
  point.im = muIm;
  sumSeries(inMu);
  point.re -= termRe;
  point.im -= termIm;
}

/**
 * With L = log(-z) and M = L² + π², Li_n(z) + (-1)^n Li_n(1/z) is π²/3 - M/2, -LM/6 and
 * π⁴/45 - M²/24 for n = 2, 3 and 4. In powers of L these would cancel next to the cut.
 */
function byInversion({ n, inZ }: Order): void {
  const { re, im } = point;
  const logRe = logModulus(re, im), logIm = Math.atan2(-im, -re);
  const mRe = logRe * logRe + (Math.PI - logIm) * (Math.PI + logIm), mIm = 2 * logRe * logIm;

  // Where |z|² overflows this gives 0 for 1/z, which is negligible there.
  const scale = 1 / (re * re + im * im);
  point.re = re * scale;
  point.im = -im * scale;
  seriesWithoutConstant(inZ);

  if (n === 2) {
    point.re = (PI_SQUARED / 3 - point.re) - 0.5 * mRe;
    point.im = -point.im - 0.5 * mIm;
  } else if (n === 3) {
    point.re -= (logRe * mRe - logIm * mIm) / 6;
    point.im -= (logRe * mIm + logIm * mRe) / 6;
  } else {
    point.re = (PI_SQUARED * PI_SQUARED / 45 - point.re) - (mRe - mIm) * (mRe + mIm) / 24;
    point.im = -point.im - mRe * mIm / 12;
  }
}
