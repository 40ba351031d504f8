/** Si and Ci as the scalar tables and the single-precision ones both cut them. */
import { arb, type Ball, findRoot } from "../../arb/mod.ts";
import { evenPieces } from "../pieces.ts";
import { type Curve, gradedPieces } from "./_rows.ts";

/** Where the rows end and the auxiliary functions take over. */
export const ROWS_BELOW = 64;

/** Si, in pieces of width 1. */
export function siCurve(): Curve {
  return { f: (x) => arb("acb_hypgeom_si", x), pieces: evenPieces(0.5, 1, ROWS_BELOW), zeros: [0] };
}

/** Ci, in graded pieces. */
export function ciCurve(): Curve {
  const f = (x: Ball): Ball => arb("acb_hypgeom_ci", x);
  const guesses = Array.from({ length: ROWS_BELOW / Math.PI + 1 }, (_, k) => k * Math.PI || 0.6);
  return {
    f,
    pieces: gradedPieces(),
    zeros: guesses.map((guess) => findRoot(f, guess).toNumber()),
  };
}
