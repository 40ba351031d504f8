/**
 * Σ cos(kθ)/kⁿ and Σ sin(kθ)/kⁿ, the two parts of Li_n(e^iθ), for whole n ≥ 1.
 *
 * | θ, less a multiple of 2π | Series                                                           |
 * | ------------------------ | ---------------------------------------------------------------- |
 * | -2 to 2                  | Σ ζ(n - k)(iθ)^k/k!, with H_(n-1) - log(-iθ) in the place of ζ(1) |
 * | the rest, as π + t       | -Σ η(n - k)(it)^k/k!                                             |
 *
 * Cl2, the most used, has both as fitted polynomials.
 * θ and t come from an exact reduction, so the sine series keeps its relative accuracy at its
 * zeros.
 *
 * @module
 */
import { low } from "@specfun/constants/internal/double-double";
import { HALF_PI, HALF_PI_LOW, quadrant, reduceHalfPi } from "@specfun/constants/internal/trig";
import { cl2AboutPi, cl2AboutZero, HARMONIC, LAST_POWER, STEP_WEIGHTS } from "../_data/related.ts";
import { wholeEta, wholeZeta } from "./_zeta_values.ts";

const weights = STEP_WEIGHTS, lastPower = LAST_POWER;

/** Here both series converge about as fast. */
const SEAM = 2;
/** Below this only the first term counts, for n ≥ 2. */
const TINY = 1e-20;
/** From this order on the sums round to cos θ and sin θ, and every coefficient to 1. */
const HIGHEST_ORDER = 100;

/** The sum of cosines if `parity` is 0, and of sines if it is 1, for a finite θ. */
export function fourierSum(order: number, parity: number, theta: number): number {
  const n = order < HIGHEST_ORDER ? order | 0 : HIGHEST_ORDER;
  if (Math.abs(theta) <= SEAM) return aboutZero(n, parity, theta);
  const rest = reduceHalfPi(theta, 0), turns = quadrant[0];
  if (turns === 0) return aboutZero(n, parity, rest);
  if (turns === 2) return aboutPi(n, parity, rest);
  const side = 2 - turns, angle = (side * HALF_PI + rest) + (side * HALF_PI_LOW + low[0]);
  if (Math.abs(angle) <= SEAM) return aboutZero(n, parity, angle);
  return aboutPi(n, parity, (rest - side * HALF_PI) + (low[0] - side * HALF_PI_LOW));
}

function aboutZero(n: number, parity: number, theta: number): number {
  if (n !== 2 || parity === 0 || theta === 0) return seriesAboutZero(n, parity, theta);
  return theta * (cl2AboutZero(theta * theta) - Math.log(Math.abs(theta)));
}

function aboutPi(n: number, parity: number, t: number): number {
  return n === 2 && parity === 1 ? t * cl2AboutPi(t * t) : seriesAboutPi(n, parity, t);
}

function seriesAboutZero(n: number, parity: number, theta: number): number {
  const size = Math.abs(theta), square = theta * theta;
  // The logarithm is in one part of Li_n. The other is a polynomial, and has its -iπ/2.
  const hasLog = (n & 1) !== parity, special = hasLog ? n - 1 : n;
  if (size < TINY && n - parity > 1) return wholeZeta(n - parity) * (parity === 0 ? 1 : theta);
  if (size === 0) return theta;

  let sum = 0;
  for (let k = firstPower(n, parity); k >= 0; k -= 2) {
    let coefficient = wholeZeta(n - k);
    if (k === special) coefficient += hasLog ? HARMONIC[k] - Math.log(size) : n * HALF_PI / size;
    sum = coefficient - square * weights[k] * sum;
  }
  return parity === 0 ? sum : theta * sum;
}

function seriesAboutPi(n: number, parity: number, t: number): number {
  const square = t * t;
  let sum = 0;
  for (let k = firstPower(n, parity); k >= 0; k -= 2) {
    sum = wholeEta(n - k) - square * weights[k] * sum;
  }
  return parity === 0 ? -sum : -t * sum;
}

/** Where Horner's rule starts: ζ and η vanish at -2, -4, …, which ends the polynomial part at n. */
function firstPower(n: number, parity: number): number {
  return (n & 1) === parity && n < lastPower ? n : lastPower - parity;
}
