/** What the scripts of the error functions share. */
import { arb, type Ball, ball, pi, scoped } from "../../arb/mod.ts";
import { powerOfTwo, table } from "../emit.ts";
import { fit, type Problem } from "../fit.ts";
import { binadePieces, type Piece } from "../pieces.ts";

const ROW_DEGREE = 11;
const HEAD_BITS = 26;

/** e^(x²) erfc x. */
export function erfcx(x: Ball): Ball {
  return arb("acb_hypgeom_erfc", x).mul(x.mul(x).exp());
}

/** Dawson's integral. */
export function dawson(x: Ball): Ball {
  return arb("acb_hypgeom_erfi", x).div(x.mul(x).exp()).mul(pi().sqrt()).div(2);
}

/** The pieces of x that cut each binade of 1 + x, up to 2^`binades`, into `parts`. */
export function shiftedBinades(binades: number, parts: number): Piece[] {
  return binadePieces(0, binades, parts)
    .map(({ from, to, centre }) => ({ from: from - 1, to: to - 1, centre: centre - 1 }));
}

/** A table in the layout that `packages/gamma/erf/_row.ts` reads. */
export function rowTable(
  name: string,
  doc: string,
  pieces: Piece[],
  problem: Pick<Problem, "f" | "size">,
): string {
  let worst = 0;
  const rows = pieces.map((piece) =>
    scoped(() => {
      const { coefficients: [first, ...others], error } = fit({
        ...problem,
        ...piece,
        degree: ROW_DEGREE,
        tolerance: 2 ** -57,
      });
      worst = Math.max(worst, error);
      const unit = 2 ** (Math.floor(Math.log2(Math.abs(first.toNumber()))) + 1 - HEAD_BITS);
      const head = Math.round(first.toNumber() / unit) * unit;
      return [piece.centre, head, ...[first.sub(head), ...others].map((c) => c.toNumber())];
    })
  );
  return table(name, `${doc}, within ${powerOfTwo(worst)}.`, rows);
}

/**
 * The coefficients of erf x - min(x, 1) in powers of x - k/`perUnit`, for each piece k below `end`.
 * The first row has no constant term, and so keeps its relative accuracy down to 0.
 */
export function erfRows(perUnit: number, end: number, degree: number, tolerance: number): Ball[][] {
  const erf = (x: Ball): Ball => arb("acb_hypgeom_erf", x);
  return Array.from({ length: perUnit * end }, (_, k) => {
    const from = k / perUnit, piece = { from, to: (k + 1) / perUnit, centre: from, tolerance };
    if (k > 0) {
      const f = (x: Ball): Ball => erf(x).sub(from < 1 ? x : 1);
      return fit({ ...piece, f, size: erf, degree }).coefficients;
    }
    const f = (x: Ball): Ball => erf(x).div(x).sub(1);
    return [ball(0), ...fit({ ...piece, f, size: () => 1, degree: degree - 1 }).coefficients];
  });
}
