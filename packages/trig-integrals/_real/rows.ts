/**
 * Piecewise polynomials of degree 12, with a row of a table for each piece.
 *
 * A row holds its centre, the heads of the constant and the linear coefficient, and then what
 * remains of all 13 coefficients. The heads are so short that their line is exact at multiples of
 * 2^-24, which leaves only a small part of the value to be rounded. A row next to a zero is centred
 * on it, and so keeps its relative accuracy.
 *
 * Every function here takes its x from the register.
 *
 * @module
 */
import { highWord } from "@specfun/constants/internal/bits";
import { low } from "@specfun/constants/internal/double-double";
import { register } from "./register.ts";

const io = register, lowPart = low;

/** Adding and subtracting this rounds to a multiple of 2^-24. */
const GRID = 0x18000000;

/** Graded rows start at 1/4 and end here. */
export const GRADED_BELOW = 64;
/** Graded rows are eighths of a binade at first, and from this x and this row on have width 1. */
const EVEN_FROM = 8, FIRST_EVEN_ROW = 40;

/** Which quarter of a binade holds x > 0, counted from 2^`first`. */
export function quarterBinade(first: number): number {
  return (highWord(io.x) >> 18) - ((1023 + first) << 2);
}

/** Which eighth of a binade holds x > 0, counted from 2^`first`. */
export function eighthBinade(first: number): number {
  return (highWord(io.x) >> 17) - ((1023 + first) << 3);
}

/** Which graded row holds x. It chooses by a mask, since unsorted x would mispredict a branch. */
export function gradedRow(): number {
  const beyond = (io.x | 0) - EVEN_FROM, isBelow = beyond >> 31;
  return (eighthBinade(-2) & isBelow) | ((FIRST_EVEN_ROW + beyond) & ~isBelow);
}

/** Turns x into the extended value of row `row` of the table `c`, by Estrin's scheme. */
export function evaluateRow(c: Float64Array, row: number): void {
  const i = row << 4, t = io.x - c[i], t2 = t * t, t4 = t2 * t2;
  const first = (c[i + 5] + t * c[i + 6]) + t2 * (c[i + 7] + t * c[i + 8]);
  const second = (c[i + 9] + t * c[i + 10]) + t2 * (c[i + 11] + t * c[i + 12]);
  const third = (c[i + 13] + t * c[i + 14]) + t2 * c[i + 15];
  const rest = (c[i + 3] + t * c[i + 4]) + t2 * (first + t4 * (second + t4 * third));
  const slope = c[i + 2], tHead = (t + GRID) - GRID;
  const head = c[i + 1] + slope * tHead, tail = slope * (t - tHead) + rest, sum = head + tail;
  io.x = sum;
  lowPart[0] = tail - (sum - head);
}
