// The piecewise polynomials of `_real/rows.ts`, for a row in each lane.
import { add, IS_DOUBLE, mulAdd, splat, sub } from "../../constants/_simd/lanes.ts";
import { rowAt, rowEntry, rowPolynomial } from "../../constants/_simd/row.ts";
import type { Table } from "../../constants/_simd/table.ts";

const ROW_LENGTH: i32 = IS_DOUBLE ? 16 : 12;
/** Adding and subtracting this rounds to a multiple of 2^-24, or of 2^-11. */
const GRID: f64 = IS_DOUBLE ? 0x18000000 : 0x1800;

/** The value at x of the rows with the numbers `index`. */
export function rowValue(table: Table, index: v128, x: v128): v128 {
  const row = rowAt(index, ROW_LENGTH);
  const t = sub(x, rowEntry(table, row, 0)), tHead = sub(add(t, splat(GRID)), splat(GRID));
  const slope = rowEntry(table, row, 2);
  const rest = mulAdd(t, rowPolynomial(table, row, 4, ROW_LENGTH - 4, t), rowEntry(table, row, 3));
  return add(mulAdd(slope, tHead, rowEntry(table, row, 1)), mulAdd(slope, sub(t, tHead), rest));
}
