/**
 * The Fresnel integrals for large x, where the Cornu spiral C + iS circles (1 + i)/2.
 *
 * With the auxiliary functions in polar form, f + ig = ρ·e^(iπφ), each integral takes one sine:
 * C = 1/2 + ρ sin π(x²/2 - φ), and S is the same a quarter of a turn later.
 *
 * @module
 */
import { squareError } from "@specfun/constants/internal/double-double";
import { lag, radius, sineTail } from "../_data/fresnel_spiral.ts";

/** Where the rows end and the spiral takes over. */
export const SPIRAL_FROM = 3;
/** How many rows there are to a unit of x. */
export const ROWS_PER_UNIT = 8;

/** Below this, the rounding error of x²/2 is under 2^-11, and needs no reduction. */
const MODERATE_BELOW = 4e6;
/** From here on, both integrals round to 1/2. */
const SETTLED_FROM = 2e16;
/** Adding and subtracting this rounds to a whole number. */
const WHOLE = 0x18000000000000;

/** The argument, and the angle in half turns as a sum. Fields spare the kernels boxed doubles. */
const point = { x: NaN, angle: NaN, angleLow: NaN };

/** C(x) for a `delay` of 0 half turns, and S(x) for 1/2. */
export function onSpiral(x: number, delay: 0 | 0.5): number {
  point.x = x;
  point.angle = delay;
  findAngle();
  project();
  return point.x;
}

/** Subtracts the delay from x²/2, which is formed exactly. */
function findAngle(): void {
  const x = point.x, square = x * x;
  if (x >= MODERATE_BELOW) return findLargeAngle();
  point.angle = 0.5 * square - point.angle;
  point.angleLow = 0.5 * squareError(x, square);
}

/** Both parts of x²/2 shed their whole turns. What their sum rounds off is lost in 1/2 ± ρ. */
function findLargeAngle(): void {
  const x = point.x = Math.min(point.x, SETTLED_FROM), square = x * x;
  point.angle = (0.5 * square) % 2 + (0.5 * squareError(x, square)) % 2 - point.angle;
  point.angleLow = 0;
}

/** Turns x into 1/2 + ρ sin π(angle - φ). */
function project(): void {
  const inverse = 1 / point.x, inverseSquare = inverse * inverse, w = inverseSquare * inverseSquare;
  const n = (point.angle + WHOLE) - WHOLE, sign = 1 - 2 * (n & 1);
  const r = (point.angle - n) + (point.angleLow - inverseSquare * lag(w));
  point.x = 0.5 + sign * inverse * radius(w) * (3 * r + r * sineTail(r * r));
}
