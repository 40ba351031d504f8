/**
 * Ei(x) for real x.
 *
 * | x          | Method                                  |
 * | ---------- | --------------------------------------- |
 * | negative   | -E1(-x)                                 |
 * | 0 to 1/4   | The power series                        |
 * | 1/4 to 64  | Rows, centred on the zero next to it    |
 * | 64 to 1024 | The exponential of rows that fit log Ei |
 *
 * @module
 */
import { add, low } from "@specfun/constants/internal/double-double";
import { expExtended } from "@specfun/constants/internal/exp";
import { LN2, LN2_LOW } from "@specfun/constants/internal/trig";
import { EI_ROWS, LOG_EI_ROWS } from "../_data/ei.ts";
import { register } from "../_real/register.ts";
import { evaluateRow, GRADED_BELOW, gradedRow, quarterBinade } from "../_real/rows.ts";
import { eiBySeries, SERIES_BELOW } from "../_real/series.ts";
import { eiOfNegative } from "./_real_e1.ts";

const io = register, rows = EI_ROWS, logRows = LOG_EI_ROWS;
const rowsFrom = SERIES_BELOW, rowsBelow = GRADED_BELOW;

const FIRST_LOG_BINADE = 6;
/** Ei has overflowed long before. */
const LOG_ROWS_BELOW = 1024;

/** Ei(x), with no check of the argument's type. Where it is finite, the result is extended. */
export function realEi(x: number): number {
  io.x = x;
  eiKernel();
  return io.x;
}

/** The kernel of {@linkcode realEi}. */
export function eiKernel(): void {
  const x = io.x;
  if (x >= rowsFrom && x < rowsBelow) evaluateRow(rows, gradedRow());
  else if (x >= rowsBelow) largeEi(0);
  else if (x >= 0) eiBySeries();
  else eiOfNegative();
}

/** The kernel of Ei(x) for x ≥ 64, with `halvings` that come before it can overflow. */
export function largeEi(halvings: 0 | 1): void {
  if (io.x >= LOG_ROWS_BELOW) {
    io.x = Infinity;
    return;
  }
  evaluateRow(logRows, quarterBinade(FIRST_LOG_BINADE));
  io.x = expExtended(add(io.x, low[0], -halvings * LN2, -halvings * LN2_LOW), low[0]);
}
