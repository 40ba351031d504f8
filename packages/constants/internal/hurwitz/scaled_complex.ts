/**
 * The scaled Hurwitz sum of a whole order and a complex argument.
 *
 * @module
 */
import { BERNOULLI_WEIGHTS } from "../../_data/euler_maclaurin.ts";
import { complexReciprocal, complexResult } from "../elementary/complex_arithmetic.ts";
import { newRegister } from "../register.ts";
import { DOUBLE_DEPTH, DOUBLE_TOLERANCE, seriesReach } from "./_reach.ts";

const weights = BERNOULLI_WEIGHTS, tolerance = DOUBLE_TOLERANCE, out = complexResult;
const io = /* @__PURE__ */ newRegister({ n: NaN, re: NaN, im: NaN });
/** k/a on the way into {@linkcode raise}, and (1 + k/a)^-n on the way out. */
const term = /* @__PURE__ */ newRegister({ re: NaN, im: NaN });

/** Next to the imaginary axis up to 5√n terms count; this many keep a call short. */
const MOST_TERMS = 20000;
/** A power of 1 + k/a that is larger than this leaves nothing of its term. */
const HUGE = 1e100;

/**
 * Leaves a^n·ζ(n, a) = Σ (1 + k/a)^-n in `complexResult`, for a whole n ≥ 2 and a finite
 * a = re + i·im ≠ 0 with re ≥ 0. The error is a few ε of the sum of the terms' moduli, and grows
 * like √n next to the imaginary axis. There, an n beyond 1e7 may give NaN.
 */
export function complexScaledHurwitz(n: number, re: number, im: number): void {
  io.n = n;
  io.re = re;
  io.im = im;
  sumTerms();
}

function sumTerms(): void {
  const { n, re, im } = io, reach = seriesReach(n, 0, DOUBLE_DEPTH), height = im / reach;
  complexReciprocal(re, im);
  const inverseRe = out.re, inverseIm = out.im;
  let sumRe = 0, sumIm = 0, k = 0, isDone = false;
  term.re = 1;
  term.im = 0;
  while (!isDone && ((re + k) / reach) ** 2 + height * height < 1) {
    sumRe += term.re;
    sumIm += term.im;
    if (++k > MOST_TERMS) sumRe = sumIm = NaN;
    term.re = k * inverseRe;
    term.im = k * inverseIm;
    raise();
    isDone = k > MOST_TERMS || (Math.abs(term.re) + Math.abs(term.im)) * (1 + k) < tolerance;
  }
  io.re = re + k;
  if (isDone) out.re = out.im = 0;
  else sumTail();
  out.re += sumRe;
  out.im += sumIm;
}

/** Squares and multiplies on (1 + x)^m - 1, so that 1 + x is never rounded. */
function raise(): void {
  let baseRe = term.re, baseIm = term.im, re = 0, im = 0;
  for (let n = io.n; n >= 1; n = Math.floor(n / 2)) {
    if (!(Math.abs(baseRe) + Math.abs(baseIm) < HUGE)) {
      term.re = term.im = 0;
      return;
    }
    if (n !== 2 * Math.floor(n / 2)) {
      const nextRe = (re + baseRe) + (re * baseRe - im * baseIm);
      im = (im + baseIm) + (re * baseIm + im * baseRe);
      re = nextRe;
    }
    const squareRe = baseRe * (2 + baseRe) - baseIm * baseIm;
    baseIm *= 2 * (1 + baseRe);
    baseRe = squareRe;
  }
  const norm = (1 + re) * (1 + re) + im * im;
  term.re = (1 + re) / norm;
  term.im = -im / norm;
}

/** Leaves the sum from w = `io.re` + i·`io.im` on, whose first term is `term`, in `out`. */
function sumTail(): void {
  const { n, re, im } = io;
  complexReciprocal(re, im);
  const x = out.re, y = out.im;
  let risingRe = n * x, risingIm = n * y, seriesRe = 0, seriesIm = 0;
  const divergentFrom = 2 * Math.PI * Math.sqrt(re * re + im * im);
  for (let j = 0; n + 2 * j <= divergentFrom; j++) {
    const addendRe = weights[j] * risingRe, addendIm = weights[j] * risingIm;
    seriesRe += addendRe;
    seriesIm += addendIm;
    if (Math.abs(addendRe) + Math.abs(addendIm) < tolerance) break;
    const p = n + (2 * j + 1), q = p + 1;
    const stepRe = (p * x) * (q * x) - (p * y) * (q * y), stepIm = 2 * (p * x) * (q * y);
    const nextRe = risingRe * stepRe - risingIm * stepIm;
    risingIm = risingRe * stepIm + risingIm * stepRe;
    risingRe = nextRe;
  }
  const factorRe = re / (n - 1) + (0.5 + seriesRe), factorIm = im / (n - 1) + seriesIm;
  out.re = term.re * factorRe - term.im * factorIm;
  out.im = term.re * factorIm + term.im * factorRe;
}
