/**
 * E1(x) for real x.
 *
 * | x           | Method                                  |
 * | ----------- | --------------------------------------- |
 * | below 1/4   | The power series                        |
 * | 1/4 to 1024 | The exponential of rows that fit log E1 |
 *
 * @module
 */
import { low, normalize } from "@specfun/constants/internal/double-double";
import { expExtended } from "@specfun/constants/internal/exp";
import { LOG_E1_ROWS } from "../_data/e1.ts";
import { quarterBinade, rowValue } from "../_real/rows.ts";
import { eiSeries, FIRST_BINADE, SERIES_BELOW } from "../_real/series.ts";

const rows = LOG_E1_ROWS, lowPart = low, seriesBelow = SERIES_BELOW, firstBinade = FIRST_BINADE;

/** E1 has underflowed long before. */
const ROWS_BELOW = 1024;

/** E1(x), with no check of the argument's type. Where it is finite, the result is extended. */
export function realE1(x: number): number {
  if (!(x >= seriesBelow && x < ROWS_BELOW)) return beyondRows(x);
  return expExtended(rowValue(rows, quarterBinade(x, firstBinade), x), lowPart[0]);
}

function beyondRows(x: number): number {
  if (x >= ROWS_BELOW) return normalize(0, 0);
  if (!(x >= 0)) return NaN;
  const ei = eiSeries(-x);
  lowPart[0] = -lowPart[0];
  return -ei;
}
