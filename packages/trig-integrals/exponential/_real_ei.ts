/**
 * Ei(x) for real x.
 *
 * | x         | Method                                  |
 * | --------- | --------------------------------------- |
 * | negative  | -E1(-x)                                 |
 * | 0 to 1/4  | The power series                        |
 * | 1/4 to 8  | Rows, centred on the zero next to it    |
 * | 8 to 1024 | The exponential of rows that fit log Ei |
 *
 * @module
 */
import { low } from "@specfun/constants/internal/double-double";
import { expExtended } from "@specfun/constants/internal/exp";
import { EI_ROWS, LOG_EI_ROWS } from "../_data/ei.ts";
import { eighthBinade, quarterBinade, rowValue } from "../_real/rows.ts";
import { eiSeries, FIRST_BINADE, SERIES_BELOW } from "../_real/series.ts";
import { realE1 } from "./_real_e1.ts";

const rows = EI_ROWS, logRows = LOG_EI_ROWS;

const LOG_ROWS_FROM = 8, FIRST_LOG_BINADE = 3;
/** Ei has overflowed long before. */
export const LOG_ROWS_BELOW = 1024;

/** Ei(x), with no check of the argument's type. Where it is finite, the result is extended. */
export function realEi(x: number): number {
  if (x >= LOG_ROWS_FROM) return x < LOG_ROWS_BELOW ? expExtended(logEi(x), low[0]) : Infinity;
  if (x >= SERIES_BELOW) return rowValue(rows, eighthBinade(x, FIRST_BINADE), x);
  if (x >= 0) return eiSeries(x);
  const e1 = realE1(-x);
  low[0] = -low[0];
  return -e1;
}

/** Extended log Ei(x), for 8 ≤ x < 1024. */
export function logEi(x: number): number {
  return rowValue(logRows, quarterBinade(x, FIRST_LOG_BINADE), x);
}
