/** The pieces of log Γ, which are the same in both widths. */
import { arb, type Ball, ball } from "../../arb/mod.ts";
import { fit } from "../fit.ts";
import type { Piece } from "../pieces.ts";
import { range } from "../sequences.ts";

/** Eight pieces to a binade from 1 to 256, each centred on a number of four bits. */
export function logGammaPieces(): Piece[] {
  const centre = (i: number): number => 2 ** (i >> 3) * (1 + (i & 7) / 8);
  return range(0, 64).map((i) => ({
    from: (centre(i - 1) + centre(i)) / 2,
    // A little lopsided, so that no sample falls on the centre.
    to: (centre(i) + centre(i + 1)) / 2 + 1e-6,
    centre: centre(i),
  }));
}

/** The coefficients of (log Γ(c + t) - log Γ(c))/t, with `tolerance` relative to log Γ(c + t). */
export function logGammaQuotient(piece: Piece, degree: number, tolerance: number): Ball[] {
  const { centre } = piece, atCentre = arb("acb_lgamma", ball(centre));
  return fit({
    ...piece,
    f: (x) => arb("acb_lgamma", x).sub(atCentre).div(x.sub(centre)),
    size: (x) => arb("acb_lgamma", x).div(x.sub(centre)).abs(),
    degree,
    tolerance,
  }).coefficients;
}
