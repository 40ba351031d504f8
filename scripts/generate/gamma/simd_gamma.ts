/** What only the SIMD kernels of Γ and log Γ need: rows for singles, and logarithms for doubles. */
import { arb, type Ball, ball, scoped } from "../../arb/mod.ts";
import { constant, generatedModule, type Output, single, table } from "../emit.ts";
import { fit } from "../fit.ts";
import { cut } from "../heads.ts";
import { evenPieces, type Piece } from "../pieces.ts";
import { range } from "../sequences.ts";
import { logGammaPieces, logGammaQuotient } from "./_log_gamma_rows.ts";

const ROWS_PER_UNIT = 8, LAST_CENTRE = 35, HEADROOM = 16;

/** `value` as two singles. */
function twoSingles(value: Ball): number[] {
  return [single(value), single(value.sub(Math.fround(value.toNumber())))];
}

function gammaRow(piece: Piece): number[] {
  const f = (x: Ball): Ball => arb("acb_gamma", x).div(HEADROOM);
  const { coefficients: [value, ...rest] } = fit({ ...piece, f, degree: 7, tolerance: 2 ** -34 });
  return [...twoSingles(value), ...rest.map(single)];
}

function logGammaRow(piece: Piece): number[] {
  const [value, valueLow] = twoSingles(arb("acb_lgamma", ball(piece.centre)));
  const [slope, ...rest] = logGammaQuotient(piece, 6, 2 ** -32);
  const [slopeHead, slopeTail] = cut(slope, [9]);
  return [piece.centre, value, slopeHead, valueLow, ...[slopeTail, ...rest].map(single)];
}

export default function generate(): Output[] {
  const pieces = evenPieces(1, 1 / ROWS_PER_UNIT, (LAST_CENTRE - 1) * ROWS_PER_UNIT + 1);
  return [generatedModule("packages/gamma/_simd/_data/gamma_lanes.ts", import.meta.url, [
    table(
      "WHOLE_LOGS",
      "log n for n from 10 to 172, as a multiple of 2^-20 and the rest.",
      range(10, 172).map((n) => cut(ball(n).log(), [20])),
    ),
    constant("SINGLE_GAMMA_HEADROOM", "Keeps the last rows' slopes finite.", HEADROOM),
    table(
      "SINGLE_GAMMA_ROWS",
      `Γ(c + t)/SINGLE_GAMMA_HEADROOM for c = 1, 9/8, …, ${LAST_CENTRE}. A row has the value's ` +
        "leading part, and the rest in powers of t up to t⁷.",
      pieces.map((piece) => scoped(() => gammaRow(piece))),
    ),
    table(
      "SINGLE_LOG_GAMMA_ROWS",
      "LOG_GAMMA_ROWS for singles, up to t⁷.",
      logGammaPieces().map((piece) => scoped(() => logGammaRow(piece))),
    ),
  ])];
}
