/**
 * Piecewise polynomials of degree 12, with a row of a table for each piece.
 *
 * A row holds its centre, the heads of the constant and the linear coefficient, and then what
 * remains of all 13 coefficients. The heads are so short that their line is exact at multiples of
 * 2^-24, which leaves only a small part of the value to be rounded. A row next to a zero is centred
 * on it, and so keeps its relative accuracy.
 *
 * @module
 */
import { highWord } from "@specfun/constants/internal/bits";
import { normalize } from "@specfun/constants/internal/double-double";

/** Adding and subtracting this rounds to a multiple of 2^-24. */
const GRID = 0x18000000;

/** Which quarter of a binade holds x > 0, counted from 2^`first`. */
export function quarterBinade(x: number, first: number): number {
  return (highWord(x) >> 18) - ((1023 + first) << 2);
}

/** Which eighth of a binade holds x > 0, counted from 2^`first`. */
export function eighthBinade(x: number, first: number): number {
  return (highWord(x) >> 17) - ((1023 + first) << 3);
}

/** The extended value at x of row `row` of the table `c`, by Estrin's scheme. */
export function rowValue(c: Float64Array, row: number, x: number): number {
  const i = row << 4, t = x - c[i], t2 = t * t, t4 = t2 * t2;
  const first = (c[i + 5] + t * c[i + 6]) + t2 * (c[i + 7] + t * c[i + 8]);
  const second = (c[i + 9] + t * c[i + 10]) + t2 * (c[i + 11] + t * c[i + 12]);
  const third = (c[i + 13] + t * c[i + 14]) + t2 * c[i + 15];
  const rest = (c[i + 3] + t * c[i + 4]) + t2 * (first + t4 * (second + t4 * third));
  const slope = c[i + 2], tHead = (t + GRID) - GRID;
  return normalize(c[i + 1] + slope * tHead, slope * (t - tHead) + rest);
}
