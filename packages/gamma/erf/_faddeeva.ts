/**
 * The Faddeeva function w(z) = (i/π) ∫ e^(-t²)/(z - t) dt in the first quadrant, from which every
 * complex error function follows.
 *
 * - |z| < 31: the trapezoidal rule with step ½, plus the residue of the pole at t = z. The rule's
 *   own error is about e^(-4π²), or 2^-57.
 * - Beyond: the asymptotic series.
 *
 * The real part, which is the Voigt profile, is a sum of terms in its own right, and so keeps its
 * digits where it is tiny against the imaginary part.
 *
 * @module
 */
import { complexReciprocal, complexResult } from "@specfun/constants/internal/complex";
import { circle, sinCos } from "@specfun/constants/internal/trig";
import { FAR_SERIES, TRAPEZOID_WEIGHTS } from "../_data/faddeeva.ts";
import { multiplyByGaussian } from "./_gaussian.ts";
import { oddSeries, point, setResult } from "./_point.ts";

const io = point, weights = TRAPEZOID_WEIGHTS;

const NODES = 13;
/** From here on e^(-x²), which the asymptotic series leaves out next to the real axis, is 0. */
const FAR_FROM = 31;
/** Above this the pole lies outside the strip on which the rule's error is bounded. */
const POLE_BELOW = 2 * Math.PI;
/** A residue below y·e^-48 does not show in Re w, which is about y/(√π |z|²) there. */
const NEGLIGIBLE_EXPONENT = 48;

/** Leaves w(z), for a finite z in the first quadrant. */
export function faddeevaOfQuadrant(): void {
  if (io.x * io.x + io.y * io.y < FAR_FROM * FAR_FROM) trapezoid();
  else asymptotic();
}

/** Leaves a·e^(-z²) - b·w(z), for a finite z in the first quadrant. */
export function gaussianLessFaddeeva(a: number, b: number): void {
  faddeevaOfQuadrant();
  const { re, im } = io;
  setResult(a, 0);
  multiplyByGaussian();
  setResult(io.re - b * re, io.im - b * im);
}

function trapezoid(): void {
  // Of the two grids, take the one whose nodes keep at least ⅛ from x.
  const { x, y } = io, quarters = (4 * x + 0.5) | 0, shifted = 1 - (quarters & 1), y2 = y * y;
  let re = 0, im = 0;
  for (let k = NODES - 1; k >= 0; k--) {
    // The nodes ±t together, through |z|² - t² and |z² - t²|².
    const t = 0.5 * k + 0.25 * shifted, twiceT2 = 2 * t * t, gap = (x - t) * (x + t) + y2;
    const term = weights[NODES * shifted + k] / (gap * gap + 2 * twiceT2 * y2);
    re += term * (gap + twiceT2);
    im += term * gap;
  }
  if (y < POLE_BELOW && x * x + y * (4 * Math.PI - y) < NEGLIGIBLE_EXPONENT - Math.log(y)) {
    residue(quarters);
    setResult(io.re + y * re, io.im + x * im);
  } else {
    setResult(y * re, x * im);
  }
}

/** Leaves e^(-z²)·2q/(1 + q), where q = e^(4πi(z - `quarters`/4)) has no negative real part. */
function residue(quarters: number): void {
  sinCos(Math.PI * (4 * io.x - quarters));
  const size = Math.exp(-4 * Math.PI * io.y), { sin, cos } = circle;
  const factor = 2 * size / (1 + size * (2 * cos + size));
  setResult(factor * (cos + size), factor * sin);
  multiplyByGaussian();
}

function asymptotic(): void {
  const { x, y } = io;
  complexReciprocal(x, y);
  io.x = complexResult.re;
  io.y = complexResult.im;
  oddSeries(FAR_SERIES);
  setResult(0 - io.im, io.re);
  io.x = x;
  io.y = y;
}
