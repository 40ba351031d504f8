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
import { register } from "../_real/register.ts";

const io = register;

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

/** The kernel of C(x) for a `delay` of 0 quarter turns, and of S(x) for 1. */
export function onSpiral(delay: 0 | 1): void {
  const x = Math.min(io.x, SETTLED_FROM), square = x * x;
  let angle = 0.5 * square, angleLow = 0.5 * squareError(x, square);
  if (x >= MODERATE_BELOW) {
    // Both parts shed their whole turns. What their sum rounds off is lost in 1/2 ± ρ.
    angle = angle % 2 + angleLow % 2;
    angleLow = 0;
  }
  angle -= 0.5 * delay;
  const inverse = 1 / x, inverseSquare = inverse * inverse, w = inverseSquare * inverseSquare;
  const n = (angle + WHOLE) - WHOLE, sign = 1 - 2 * (n & 1);
  const r = (angle - n) + (angleLow - inverseSquare * lag(w));
  io.x = 0.5 + sign * inverse * radius(w) * (3 * r + r * sineTail(r * r));
}
