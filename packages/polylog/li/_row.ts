/**
 * The piecewise polynomials of the real functions.
 *
 * A row holds its centre, then the constant term as a head of 26 bits and a rest, then the
 * coefficients of t to t^12, where t is the distance from the centre. The head is nearly the whole
 * value and its product with half a double is exact, so only a small part is ever rounded.
 *
 * @module
 */
import { highWord } from "@specfun/constants/internal/bits";

const ROW_LENGTH = 15;
/** The exponent and the first two fraction bits of 1/16, where the table starts. */
const FIRST_QUARTER_BINADE = (1023 - 4) * 4;

/** Where the row for x starts in a `ratio` table. Needs 1/16 ≤ 1 - x < 8. */
export function rowOf(x: number): number {
  return ((highWord(1 - x) >> 18) - FIRST_QUARTER_BINADE) * ROW_LENGTH;
}

/** The polynomial of the row that starts at `c[i]`, less its head, by Estrin's scheme. */
export function rowRest(c: Float64Array, i: number, t: number): number {
  const t2 = t * t, t4 = t2 * t2;
  const first = (c[i + 4] + t * c[i + 5]) + t2 * (c[i + 6] + t * c[i + 7]);
  const second = (c[i + 8] + t * c[i + 9]) + t2 * (c[i + 10] + t * c[i + 11]);
  const third = (c[i + 12] + t * c[i + 13]) + t2 * c[i + 14];
  return t * c[i + 3] + (c[i + 2] + t2 * (first + t4 * (second + t4 * third)));
}
