/** What the scripts of the error functions share. */
import { arb, type Ball, ball, pi, scoped } from "../../arb/mod.ts";
import { powerOfTwo, table } from "../emit.ts";
import { fit, type Problem } from "../fit.ts";
import { shortened } from "../heads.ts";
import { binadePieces, type Piece } from "../pieces.ts";

/** e^(x²) erfc x. */
export function erfcx(x: Ball): Ball {
  return arb("acb_hypgeom_erfc", x).mul(x.mul(x).exp());
}

/** The inverse of erfc. */
export function invErfc(q: Ball): Ball {
  return arb("arb_hypgeom_erfcinv", q.midpoint());
}

/** The central rows of the inverses start at 2 to this power. */
export const TAIL_EXPONENT = -6;

/** What those rows fit: invErfc(q)/(1 - q). */
export function centralFactor(q: Ball): Ball {
  return invErfc(q).div(q.neg().add(1));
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

/** How finely a table is made. */
export interface Precision {
  /** The bits of a head: half of those in a float, so that the product of two is exact. */
  headBits: number;
  degree: number;
  tolerance: number;
}

const DOUBLE: Precision = { headBits: 26, degree: 11, tolerance: 2 ** -57 };

/** A table in the layout that `packages/gamma/erf/_row.ts` describes. */
export function rowTable(
  name: string,
  doc: string,
  pieces: Piece[],
  problem: Pick<Problem, "f" | "size">,
  { headBits, degree, tolerance }: Precision = DOUBLE,
): string {
  let worst = 0;
  const rows = pieces.map((piece) =>
    scoped(() => {
      const { coefficients, error } = fit({ ...problem, ...piece, degree, tolerance });
      const [first, ...others] = coefficients, head = shortened(first, headBits);
      worst = Math.max(worst, error);
      return [piece.centre, head, ...[first.sub(head), ...others].map((c) => c.toNumber())];
    })
  );
  return table(name, `${doc}, within ${powerOfTwo(worst)}.`, rows);
}

/** The step log(2)/64 of the exponential in erfc. */
export function gaussStep(): Ball {
  return ball(2).log().div(64);
}

/** For each j below 64, a head of 2^(-j/64), and the logarithm of the factor that it lacks. */
export function gaussNodes(headBits: number): (number | Ball)[][] {
  return Array.from({ length: 64 }, (_, j) => {
    const log = gaussStep().mul(-j), head = shortened(log.exp(), headBits);
    return [head, log.sub(ball(head).log())];
  });
}

/** Fits P in e^r = 1 + r + r² P(r), over half a step and the most that a node's head lacks. */
export function gaussTail({ headBits, degree, tolerance }: Precision): Ball[] {
  const reach = gaussStep().toNumber() / 2 + 2 ** (1 - headBits);
  const f = (r: Ball): Ball => r.exp().sub(1).sub(r).div(r.mul(r));
  return fit({ f, size: () => reach ** -2, from: -reach, to: reach, degree, tolerance })
    .coefficients;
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
