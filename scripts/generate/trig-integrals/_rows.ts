/** Fits tables in the layout that `packages/trig-integrals/_real/rows.ts` describes and evaluates. */
import { type Ball, ball, scoped } from "../../arb/mod.ts";
import { powerOfTwo, table } from "../emit.ts";
import { fit } from "../fit.ts";
import type { Piece } from "../pieces.ts";

/** A function to cut into rows. */
export interface Curve {
  f: (x: Ball) => Ball;
  pieces: Piece[];
  /** Zeros next to which the error stays relative. */
  zeros?: number[];
  /** Whether `f` is a logarithm, whose absolute error is what counts. */
  isLogarithm?: boolean;
}

/** A polynomial in x - `centre`, which is at most `reach` in size. */
export interface Expansion {
  centre: number;
  reach: number;
  coefficients: Ball[];
  error: number;
}

const DEGREE = 12;
const TOLERANCE = 2 ** -55;
/** The evaluation rounds x - centre to a multiple of this. */
const STEP = 2 ** -24;
/** A piece is expanded about a zero that is within this many widths of its middle. */
const ZERO_REACH = 0.6;
/** Digits that change a row's value by less than this part of it are not written out. */
const UNSEEN = 2 ** -63;

/**
 * Fits one piece. About a zero, the constant term is exact and the rest is fitted as a difference
 * quotient, so that the error vanishes with the function.
 */
export function expand(curve: Curve, piece: Piece, degree: number, tolerance: number): Expansion {
  const { f, zeros = [], isLogarithm } = curve, { from, to } = piece;
  const zero = zeros.find((x) => Math.abs(x - piece.centre) <= ZERO_REACH * (to - from));
  const centre = zero ?? piece.centre, reach = Math.max(to - centre, centre - from);
  const problem = { from, to, centre, tolerance };
  if (zero === undefined) {
    const size = isLogarithm ? () => 1 : undefined;
    return { centre, reach, ...fit({ ...problem, f, degree, size }) };
  }
  const quotient = (x: Ball): Ball => f(x).sub(f(ball(zero))).div(x.sub(zero));
  const { coefficients, error } = fit({ ...problem, f: quotient, degree: degree - 1 });
  return { centre, reach, coefficients: [f(ball(zero)), ...coefficients], error };
}

/** The number with the fewest decimal digits that is within `slack` of `value`. */
function shortest(value: number, slack: number): number {
  for (let digits = 1; digits < 17; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.abs(candidate - value) <= slack) return candidate;
  }
  return value;
}

function layOut({ centre, reach, coefficients }: Expansion, isLogarithm = false): number[] {
  const [value, slope] = coefficients.map((c) => c.toNumber());
  const largest = Math.abs(value) + Math.abs(slope) * reach;
  // On this grid, the heads' line is a double at every multiple of STEP.
  const unit = 2 ** (Math.ceil(Math.log2(largest)) - 52);
  const onGrid = (c: number, grid: number): number => Math.round(c / grid) * grid + 0;
  // At a zero the value stays whole, since a head would only cancel against its rest.
  const isAtZero = Math.abs(value) < largest * STEP;
  const heads = [isAtZero ? 0 : onGrid(value, unit), onGrid(slope, unit / STEP)];
  const rests = coefficients.map((c, k) => {
    const size = isLogarithm ? 1 : k === 0 ? Math.abs(value) : largest;
    return shortest(c.sub(heads[k] ?? 0).toNumber(), UNSEEN * size / reach ** k);
  });
  return [centre, ...heads, ...rests];
}

/** The declaration of a table with a row for each piece of `curve`. */
export function rowTable(name: string, what: string, curve: Curve): string {
  let worst = 0;
  const rows = curve.pieces.map((piece) =>
    scoped(() => {
      const expansion = expand(curve, piece, DEGREE, TOLERANCE);
      worst = Math.max(worst, expansion.error);
      return layOut(expansion, curve.isLogarithm);
    })
  );
  return table(name, `${what}, within ${powerOfTwo(worst)}.`, rows);
}
