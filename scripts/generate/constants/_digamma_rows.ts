/** The piecewise polynomials of ψ and of its reflection formula, in either precision. */
import { arb, type Ball, ball, findRoot, scoped } from "../../arb/mod.ts";
import { fit } from "../fit.ts";
import { cut } from "../heads.ts";
import { binadePieces, evenPieces, type Piece } from "../pieces.ts";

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

/** Fitted rows, and the worst relative error of their terms in t. */
interface Rows {
  rows: number[][];
  error: number;
}

/** A function, and its derivative. */
interface Curve {
  valueAt: (x: Ball) => Ball;
  slopeAt: (x: Ball) => Ball;
}

/** ψ, with a row for each quarter of a binade. */
export function digammaRows(format: RowFormat): Rows {
  const zero = format.round(digammaZero().toNumber());
  const pieces = binadePieces(0, 6, 4)
    .map((piece) => piece.from < zero && zero < piece.to ? { ...piece, centre: zero } : piece);
  return fitRows({ valueAt: psi, slopeAt: (x) => taylor(1, x) }, pieces, format);
}

/** The rows hold 1/r - π cot πr at x = origin + scale·r. */
export const COTANGENT_ORIGIN = 72, COTANGENT_SCALE = 128;

/** 1/r - π cot πr = ψ(1 + r) - ψ(1 - r), with a row around each eighth from 0 to ½. */
export function cotangentRows(format: RowFormat): Rows {
  const onePlus = (x: Ball, sign: number): Ball =>
    x.sub(COTANGENT_ORIGIN).div(sign * COTANGENT_SCALE).add(1);
  const curve: Curve = {
    valueAt: (x) => psi(onePlus(x, 1)).sub(psi(onePlus(x, -1))),
    slopeAt: (x) => taylor(1, onePlus(x, 1)).add(taylor(1, onePlus(x, -1))).div(COTANGENT_SCALE),
  };
  const end = COTANGENT_ORIGIN + COTANGENT_SCALE / 2;
  const pieces = evenPieces(COTANGENT_ORIGIN, COTANGENT_SCALE / 8, 5)
    .map((piece) => ({ ...piece, to: Math.min(piece.to, end) }));
  return fitRows(curve, pieces, format);
}

function fitRows(curve: Curve, pieces: Piece[], format: RowFormat): Rows {
  const fits = pieces.map((piece) => scoped(() => fitRow(curve, piece, format)));
  return { rows: fits.map(({ row }) => row), error: Math.max(...fits.map(({ error }) => error)) };
}

/** The constant term is the value itself, so that a row centred on a zero keeps its digits. */
function fitRow(
  { valueAt, slopeAt }: Curve,
  piece: Piece,
  format: RowFormat,
): { row: number[]; error: number } {
  const { centre } = piece, { round, slopeBits, degree, tolerance } = format;
  const value = valueAt(ball(centre)), high = round(value.toNumber());
  const f = (x: Ball): Ball =>
    x.sub(centre).abs().isBelow(1e-30) ? slopeAt(x) : valueAt(x).sub(value).div(x.sub(centre));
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
