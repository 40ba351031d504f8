/** What the scalar tables of the Fresnel integrals and the single-precision ones both fit. */
import { arb, arbMany, type Ball, ball, pi } from "../../arb/mod.ts";
import type { Problem } from "../fit.ts";
import { evenPieces, type Piece } from "../pieces.ts";
import type { Curve } from "./_rows.ts";

/** Where the rows end and the spiral takes over. */
export const ROWS_BELOW = 3;
/** S starts as x³, which rows cannot follow below this. */
export const S_ROWS_FROM = 0.5;
const ROWS_PER_UNIT = 8;

function piecesFrom(start: number): Piece[] {
  const width = 1 / ROWS_PER_UNIT;
  return evenPieces(start + width / 2, width, (ROWS_BELOW - start) * ROWS_PER_UNIT);
}

export const S: Curve = {
  f: (x) => arbMany(2, "acb_hypgeom_fresnel", x, 1)[0],
  pieces: piecesFrom(S_ROWS_FROM),
};

export const C: Curve = {
  f: (x) => arbMany(2, "acb_hypgeom_fresnel", x, 1)[1],
  pieces: piecesFrom(0),
  zeros: [0],
};

/** πx·(f(x) + i g(x)) at x⁴ = 1/w, which is √z U(½, ½, z) at z = iπx²/2. */
function auxiliaries(w: Ball): Ball {
  const z = pi().div(w.sqrt()).scaled(-1).timesI();
  return arb("acb_hypgeom_u", ball(0.5), ball(0.5), z).mul(z.sqrt());
}

type Shape = Omit<Problem, "degree" | "tolerance">;

const far = { from: 0, to: ROWS_BELOW ** -4 };

/** x|f + ig| in powers of 1/x⁴. */
export const RADIUS: Shape = { ...far, f: (w) => auxiliaries(w).abs().div(pi()) };

/** x² arg(f + ig)/π in powers of 1/x⁴. */
export const LAG: Shape = { ...far, f: (w) => auxiliaries(w).log().imag().div(pi()).div(w.sqrt()) };

/** sin(πr)/r - 3 in powers of r², for |r| up to 1/2 and the largest lag. */
export const SINE_TAIL: Shape = {
  f: (u) => u.sqrt().mul(pi()).sin().div(u.sqrt()).sub(3),
  size: () => 2,
  from: 0,
  to: 0.52 ** 2,
};
