/** Fits tables in the layout that `packages/trig-integrals/_real/rows.ts` describes and evaluates. */
import { type Ball, ball, scoped } from "../../arb/mod.ts";
import { powerOfTwo, table } from "../emit.ts";
import { fit } from "../fit.ts";
import { binadePieces, evenPieces, type Piece } from "../pieces.ts";

/** A function to cut into rows. */
export interface Curve {
  f: (x: Ball) => Ball;
  pieces: Piece[];
  /** Zeros next to which the error stays relative. */
  zeros?: number[];
  /** Whether `f` is a logarithm, whose absolute error is what counts. */
  isLogarithm?: boolean;
}

/** How long the rows are, and how exact, for one kind of float. */
export interface Format {
  fractionBits: number;
  round: (x: number) => number;
  degree: number;
  tolerance: number;
  /** The evaluation rounds x - centre to a multiple of this. */
  step: number;
}

/** A polynomial in x - `centre`, which is at most `reach` in size. */
interface Expansion {
  centre: number;
  reach: number;
  coefficients: Ball[];
  error: number;
}

const DOUBLE: Format = {
  fractionBits: 52,
  round: (x) => x,
  degree: 12,
  tolerance: 2 ** -55,
  step: 2 ** -24,
};

/** A piece is expanded about a zero that is within this many widths of its middle. */
const ZERO_REACH = 0.6;
/** Digits that change a row's value by less than this many ULP are not written out. */
const UNSEEN = 2 ** -11;

/** Eighths of a binade from 1/4 to 8, which follow a logarithm, and then width 1 up to 64. */
export function gradedPieces(): Piece[] {
  return [...binadePieces(-2, 3, 8), ...evenPieces(8.5, 1, 56)];
}

/**
 * Fits one piece. About a zero, the constant term is exact and the rest is fitted as a difference
 * quotient, so that the error vanishes with the function.
 */
function expand(curve: Curve, piece: Piece, { round, degree, tolerance }: Format): Expansion {
  const { f, zeros = [], isLogarithm } = curve, { from, to } = piece;
  const zero = zeros.map(round).find((x) => Math.abs(x - piece.centre) <= ZERO_REACH * (to - from));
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

function layOut(expansion: Expansion, { isLogarithm }: Curve, format: Format): number[] {
  const { centre, reach, coefficients } = expansion, { fractionBits, step } = format;
  const [value, slope] = coefficients.map((c) => c.toNumber());
  const largest = Math.abs(value) + Math.abs(slope) * reach;
  // On this grid, the heads' line is a double at every multiple of the step.
  const unit = 2 ** (Math.ceil(Math.log2(largest)) - fractionBits);
  const onGrid = (c: number, grid: number): number => Math.round(c / grid) * grid + 0;
  // At a zero the value stays whole, since a head would only cancel against its rest.
  const isAtZero = Math.abs(value) < largest * step;
  const heads = [isAtZero ? 0 : onGrid(value, unit), onGrid(slope, unit / step)];
  const rests = coefficients.map((c, k) => {
    const size = isLogarithm ? 1 : k === 0 ? Math.abs(value) : largest;
    const slack = UNSEEN * 2 ** -fractionBits * size / reach ** k;
    return shortest(c.sub(heads[k] ?? 0).toNumber(), slack);
  });
  return [centre, ...heads, ...rests];
}

/** A row for each piece of `curve`, and the worst error of their fits. */
export function fitRows(curve: Curve, format: Format): { rows: number[][]; error: number } {
  let error = 0;
  const rows = curve.pieces.map((piece) =>
    scoped(() => {
      const expansion = expand(curve, piece, format);
      error = Math.max(error, expansion.error);
      return layOut(expansion, curve, format);
    })
  );
  return { rows, error };
}

/** The declaration of the table of `curve` in double precision. */
export function rowTable(name: string, what: string, curve: Curve): string {
  const { rows, error } = fitRows(curve, DOUBLE);
  return table(name, `${what}, within ${powerOfTwo(error)}.`, rows);
}
