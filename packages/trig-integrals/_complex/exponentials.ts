import { exponentOf, scale } from "@specfun/constants/internal/bits";
import { modulus } from "@specfun/constants/internal/complex";
import { expExponent, expScaledExtended } from "@specfun/constants/internal/exp";
import { newRegister } from "@specfun/constants/internal/register";
import { circle, HALF_PI, HALF_PI_LOW, sinCosWide } from "@specfun/constants/internal/trig";
import { QUADRATURE } from "../_data/quadrature.ts";
import { type Blend, blended, turnsOnAxis } from "./blend.ts";

const out = blended, rule = QUADRATURE;

/** The argument of a step, and then its result. */
const term = /* @__PURE__ */ newRegister({ re: NaN, im: NaN });

/** The terms are good to about 3 ε, so they may be this many times the result. */
const MOST_CANCELLATION = 2.5;
/** From this x on, B is under 2^-63 of A. */
const DECAYED_FROM = 22;
/** From here on, e^z E1(z) rounds to 1/(z + 1). */
const RECIPROCAL_FROM = 1e9;
/** Closer to the real axis, the imaginary part is linear in y. */
const LINEAR_BELOW = 1e-9;
/** From here on, e^x times any double overflows, and e^-x underflows. */
const SATURATED_FROM = 2048;

/**
 * Leaves `blend` at x + iy in `blended`, from B = E1(x + iy) and A = -conj E1(-x + iy). Returns
 * whether too much has cancelled.
 */
export function byExponentials(blend: Blend, x: number, y: number): boolean {
  const { growing, decaying, quarterTurns } = blend;
  sinCosWide(y, 0);
  let re = 0, im = 0, terms = 0;
  if (growing !== 0) {
    weightedE1(growing, -x, y);
    re = -term.re;
    im = term.im;
    terms = modulus(re, im);
  }
  if (decaying !== 0 && (growing === 0 || x < DECAYED_FROM)) {
    weightedE1(decaying, x, y);
    re += term.re;
    im += term.im;
    terms += modulus(term.re, term.im);
  }
  im = y < LINEAR_BELOW
    ? besideAxis(blend, x, y)
    : (im + quarterTurns * HALF_PI) + quarterTurns * HALF_PI_LOW;
  out.re = re;
  out.im = im;
  return terms > MOST_CANCELLATION * modulus(re, im);
}

/**
 * The imaginary part next to the real axis, from the derivative there. The quadrature would leave
 * it with the real part's error, which may be far larger than itself, or infinite.
 */
function besideAxis(blend: Blend, x: number, y: number): number {
  const bounded = Math.min(x, SATURATED_FROM);
  const rise = weightedRise(blend.growing, bounded, y) + weightedRise(blend.decaying, -bounded, y);
  return turnsOnAxis(blend) * HALF_PI + rise;
}

/** `weight`·y·e^x/x, with no overflow or underflow on the way. */
function weightedRise(weight: number, x: number, y: number): number {
  const k = exponentOf(y), size = expScaledExtended(x, 0);
  return scale(weight * size * scale(y, -k) / x, expExponent[0] + k);
}

/** Leaves `weight`·E1(x + iy) in `term`, for y ≥ 0 whose sine and cosine are in `circle`. */
function weightedE1(weight: number, x: number, y: number): void {
  term.re = x;
  term.im = y;
  const k = Math.abs(x) + y < RECIPROCAL_FROM ? integrate() : invertSuccessor();
  const size = weight * expScaledExtended(-x, 0), { re, im } = term, { sin, cos } = circle;
  term.re = scale(size * (re * cos + im * sin), expExponent[0] + k);
  term.im = scale(size * (im * cos - re * sin), expExponent[0] + k);
}

/**
 * Turns z in `term` into e^z E1(z) = ∫ e^-t/(z + t) dt. The path runs into the upper half-plane, so
 * unlike a continued fraction the rule holds on the cut too, from |z| = 2 on, and on the right from
 * |z| = 1. Returns the power of two left out, which is none.
 */
function integrate(): number {
  const x = term.re, y = term.im;
  let re = 0, im = 0;
  for (let i = 0; i < rule.length; i += 4) {
    const u = x + rule[i], v = y + rule[i + 1], inverseNorm = 1 / (u * u + v * v);
    re += (rule[i + 2] * u + rule[i + 3] * v) * inverseNorm;
    im += (rule[i + 3] * u - rule[i + 2] * v) * inverseNorm;
  }
  term.re = re;
  term.im = im;
  return 0;
}

/** Turns z in `term` into 1/(z + 1), and returns the power of two left out of it. */
function invertSuccessor(): number {
  const k = -exponentOf(Math.max(Math.abs(term.re), term.im));
  const u = scale(term.re + 1, k), v = scale(term.im, k), norm = u * u + v * v;
  term.re = u / norm;
  term.im = -v / norm;
  return k;
}
