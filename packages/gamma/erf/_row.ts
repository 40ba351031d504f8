/**
 * The piecewise polynomials of erfcx, Dawson's integral and the inverses.
 *
 * A row holds its centre, then the constant term as a head of 26 bits and a rest, then the
 * coefficients of t to t^11, where t is the distance from the centre. The head is most of the value
 * and its product with half a double is exact, so only a small part is ever rounded.
 *
 * @module
 */
import { parts } from "./_parts.ts";

const io = parts;

/** The entries in a row. */
export const ROW_LENGTH = 14;

/** Leaves in `head` and `rest` the row that starts at `c[i]`, at `t`, by Estrin's scheme. */
export function rowParts(c: Float64Array, i: number): void {
  const t = io.t, t2 = t * t, t4 = t2 * t2;
  const first = (c[i + 4] + t * c[i + 5]) + t2 * (c[i + 6] + t * c[i + 7]);
  const second = (c[i + 8] + t * c[i + 9]) + t2 * (c[i + 10] + t * c[i + 11]);
  const third = c[i + 12] + t * c[i + 13];
  io.head = c[i + 1];
  io.rest = t * c[i + 3] + (c[i + 2] + t2 * (first + t4 * (second + t4 * third)));
}
