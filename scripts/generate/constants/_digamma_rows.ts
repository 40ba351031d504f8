/** The piecewise polynomials of ψ on 1..64, in either precision. */
import { arb, type Ball, ball, findRoot, scoped } from "../../arb/mod.ts";
import { fit } from "../fit.ts";
import { cut } from "../heads.ts";
import { binadePieces, type Piece } from "../pieces.ts";

/** What depends on the floating-point format. */
export interface RowFormat {
  round: (x: number) => number;
  /** The slope's head is a multiple of 2^-this. */
  slopeBits: number;
  degree: number;
  tolerance: number;
}

const psi = (x: Ball): Ball => arb("acb_digamma", x);

/** The positive zero of ψ. */
export function digammaZero(): Ball {
  return findRoot(psi, 1.46);
}

/** The coefficient of t^k in ψ(x + t), for k ≥ 1. */
export function taylor(k: number, x: Ball): Ball {
  return arb("acb_hurwitz_zeta", ball(k + 1), x).mul(k % 2 === 1 ? 1 : -1);
}

/** A row for each quarter of a binade, and the worst relative error of the terms in t. */
export function digammaRows(format: RowFormat): { rows: number[][]; error: number } {
  const zero = format.round(digammaZero().toNumber());
  const fits = binadePieces(0, 6, 4)
    .map((piece) => piece.from < zero && zero < piece.to ? { ...piece, centre: zero } : piece)
    .map((piece) => scoped(() => fitRow(piece, format)));
  return { rows: fits.map(({ row }) => row), error: Math.max(...fits.map(({ error }) => error)) };
}

/** The constant term is ψ(centre) itself, so that a row centred on the zero keeps its digits. */
function fitRow(piece: Piece, format: RowFormat): { row: number[]; error: number } {
  const { centre } = piece, { round, slopeBits, degree, tolerance } = format;
  const value = psi(ball(centre)), high = round(value.toNumber());
  const f = (x: Ball): Ball =>
    x.sub(centre).abs().isBelow(1e-30) ? taylor(1, x) : psi(x).sub(value).div(x.sub(centre));
  const { coefficients: [slope, ...others], error } = fit({
    ...piece,
    f,
    degree: degree - 1,
    tolerance,
  });
  const row = [
    centre,
    high,
    value.sub(high).toNumber(),
    ...cut(slope, [slopeBits]),
    ...others.map((c) => c.toNumber()),
  ];
  return { row, error };
}
