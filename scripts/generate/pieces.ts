/** Piecewise polynomials, laid out as one flat table with a row for each piece. */
import { scoped } from "../arb/mod.ts";
import { fit, type Problem } from "./fit.ts";

/** One interval, whose polynomial is in powers of x - `centre`. */
export interface Piece {
  from: number;
  to: number;
  centre: number;
}

/** `count` pieces of one `width`, centred on `first`, `first + width` and so on. */
export function evenPieces(first: number, width: number, count: number): Piece[] {
  return Array.from({ length: count }, (_, i) => {
    const centre = first + i * width;
    return { from: centre - width / 2, to: centre + width / 2, centre };
  });
}

/** Each binade from 2^`lowest` up to 2^`highest` in `parts` pieces, as a double's bits cut it. */
export function binadePieces(lowest: number, highest: number, parts: number): Piece[] {
  return Array.from({ length: highest - lowest }, (_, i) => 2 ** (lowest + i))
    .flatMap((start) => evenPieces(start + start / parts / 2, start / parts, parts));
}

/**
 * Fits every piece. A row holds the coefficients, constant term first, and each of the first
 * `extended` ones as two doubles, high then low.
 */
export function fitPieces(
  pieces: Piece[],
  problem: Omit<Problem, keyof Piece | "denominatorDegree">,
  extended = 1,
): { rows: number[][]; error: number } {
  let error = 0;
  const rows = pieces.map((piece) =>
    scoped(() => {
      const result = fit({ ...problem, ...piece });
      error = Math.max(error, result.error);
      return result.coefficients.flatMap((c, k) => c.split(k < extended ? 2 : 1));
    })
  );
  return { rows, error };
}
