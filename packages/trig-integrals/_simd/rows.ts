// The piecewise polynomials of `_real/rows.ts`, for a row in each lane.
import { CHUNK_BYTES } from "../../constants/_simd/chunk.ts";
import { add, IS_DOUBLE, mulAdd, splat, sub } from "../../constants/_simd/lanes.ts";
import { rowAt, rowEntry, rowPolynomial } from "../../constants/_simd/row.ts";
import type { Table } from "../../constants/_simd/table.ts";

const ROW_LENGTH: i32 = IS_DOUBLE ? 16 : 12;
/** Adding and subtracting this rounds to a multiple of 2^-24, or of 2^-11. */
const GRID: f64 = IS_DOUBLE ? 0x18000000 : 0x1800;

/** Between the two steps: where each lane's row starts, and x less the row's centre. */
const starts: usize = memory.data(CHUNK_BYTES, 16), offsets: usize = memory.data(CHUNK_BYTES, 16);

/** The first step, best taken in a pass of its own: places x in the rows numbered `index`. */
export function locate(table: Table, at: usize, index: v128, x: v128): void {
  const row = rowAt(index, ROW_LENGTH);
  v128.store(starts + at, row);
  v128.store(offsets + at, sub(x, rowEntry(table, row, 0)));
}

/** The second step: the value at the x that was located for position `at`. */
export function rowValue(table: Table, at: usize): v128 {
  const row = v128.load(starts + at), t = v128.load(offsets + at);
  const slope = rowEntry(table, row, 2), tHead = sub(add(t, splat(GRID)), splat(GRID));
  const rest = mulAdd(t, rowPolynomial(table, row, 4, ROW_LENGTH - 4, t), rowEntry(table, row, 3));
  return add(mulAdd(slope, tHead, rowEntry(table, row, 1)), mulAdd(slope, sub(t, tHead), rest));
}
