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
 * The kernels work in place on `point`, and in the upper half-plane, where Im Li_n is positive.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/complex";
import { copySign } from "@specfun/constants/internal/bits";
import { logExtended } from "@specfun/constants/internal/log";
import { upperAngle } from "./_angle.ts";
import type { Order } from "./_order.ts";
import { logOfNegative, registers, sumSeries } from "./_point.ts";
import { realLi } from "./_real.ts";

// V8 folds a module's own constants into the code, but not imported ones.
const point = registers;

/** |z|² on the two circles. Only the ring between them may need more than one logarithm. */
const INNER_NORM = 4 / 25, OUTER_NORM = 25 / 4;

const PI_SQUARED = Math.PI * Math.PI;

/** Li_n(re + i·im). */
export function complexLi(order: Order, re: number, im: number): Complex {
  point.re = re;
  point.im = im;
  evaluate(order);
  return { re: point.re, im: point.im };
}

function evaluate(order: Order): void {
  const { re, im } = point, height = Math.abs(im), norm = re * re + im * im;
  if (im === 0) return onRealAxis(order);
  if (!(Math.abs(re) < Infinity && height < Infinity)) return notFinite();

  point.im = height;
  if (norm >= OUTER_NORM) byInversion(order);
  else if (norm <= INNER_NORM) seriesWithoutConstant(order.inZ);
  else if (re <= 0.5) seriesInU(order);
  else seriesInMu(order);
  // A test of the sign would be mispredicted half of the time.
  point.im = Math.abs(point.im) * (im / height);
}

/** Im Li_n(x ± 0i) is ±π log^(n-1)(x)/(n-1)! on the cut, and ±0 off it. */
function onRealAxis(order: Order): void {
  const { re, im } = point;
  point.re = realLi(order, re);
  if (re <= 1) return;
  const log = logExtended(re);
  point.im = copySign(Math.PI, im);
  for (let k = 1; k < order.n; k++) point.im *= log / k;
}

/** Li_n(z) grows as -log^n(-z)/n!, whose imaginary part dies away only towards -∞. */
function notFinite(): void {
  const { re, im } = point;
  if (Number.isNaN(re) || Number.isNaN(im)) {
    point.re = point.im = NaN;
  } else {
    point.re = -Infinity;
    point.im = im * (re === -Infinity && Number.isFinite(im) ? 0 : Infinity);
  }
}

/** Replaces `point` w by w Σ c[k] w^k. */
function seriesWithoutConstant(c: Float64Array): void {
  const { re, im } = point;
  sumSeries(c);
  const sumRe = point.re, sumIm = point.im;
  point.re = re * sumRe - im * sumIm;
  point.im = re * sumIm + im * sumRe;
}

function seriesInU({ inU }: Order): void {
  const { re, im } = point;
  point.re = -0.5 * Math.log1p(re * (re - 2) + im * im);
  point.im = upperAngle(1 - re, im);
  seriesWithoutConstant(inU);
}

/** Li_n(e^μ) = Σ ζ(n - k) μ^k/k!, in which H_(n-1) - log(-μ) takes the place of ζ(1). */
function seriesInMu({ n, inMu }: Order): void {
  const { re, im } = point;
  const muRe = 0.5 * Math.log1p((re - 1) * (re + 1) + im * im), muIm = upperAngle(re, im);
  point.re = muRe;
  point.im = muIm;
  logOfNegative();
  let termRe = point.re, termIm = point.im;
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
 * With L = log(-z), Li_n(z) + (-1)^n Li_n(1/z) is -L²/2 - ζ(2), -L(L² + π²)/6 and
 * -L²(L² + 2π²)/24 - 7ζ(4)/4 for n = 2, 3 and 4.
 */
function byInversion({ n, inZ, inMu }: Order): void {
  const { re, im } = point, zetaN = inMu[0];
  logOfNegative();
  const logRe = point.re, logIm = point.im;
  const squareRe = logRe * logRe - logIm * logIm, squareIm = 2 * logRe * logIm;

  // Where |z|² overflows this gives 0 for 1/z, which is negligible there.
  const scale = 1 / (re * re + im * im);
  point.re = re * scale;
  point.im = -im * scale;
  seriesWithoutConstant(inZ);

  if (n === 2) {
    point.re = -(0.5 * squareRe + (zetaN + point.re));
    point.im = -(0.5 * squareIm + point.im);
  } else if (n === 3) {
    const factorRe = squareRe + PI_SQUARED;
    point.re -= (logRe * factorRe - logIm * squareIm) / 6;
    point.im -= (logRe * squareIm + logIm * factorRe) / 6;
  } else {
    const productRe = squareRe * (squareRe + 2 * PI_SQUARED) - squareIm * squareIm;
    point.re = -(productRe / 24 + (1.75 * zetaN + point.re));
    point.im = -(squareIm * (squareRe + PI_SQUARED) / 12 + point.im);
  }
}
