/**
 * erf x for real x, as min(x, 1) plus a piecewise polynomial. That is at most a fifth of the sum,
 * so plain doubles do for it.
 *
 * @module
 */
import { ERF_END, ERF_ROWS, ERF_ROWS_PER_UNIT } from "../_data/erf.ts";
import { parts, signOf } from "./_parts.ts";

const io = parts, c = ERF_ROWS, end = ERF_END, perUnit = ERF_ROWS_PER_UNIT;

const ROW_LENGTH = 10;

/** Leaves erf x in `head` and `rest`, for every x. */
export function erfParts(): void {
  const x = io.x, size = Math.abs(x);
  if (!(size > 0 && size < end)) return erfPartsOfEdge();
  const k = (size * perUnit) | 0, i = k * ROW_LENGTH, t = size - k / perUnit, t2 = t * t;
  const first = (c[i + 2] + t * c[i + 3]) + t2 * (c[i + 4] + t * c[i + 5]);
  const second = (c[i + 6] + t * c[i + 7]) + t2 * (c[i + 8] + t * c[i + 9]);
  // Math.min would branch.
  const sign = signOf(x), belowOne = +(k < perUnit);
  io.head = belowOne * x + (1 - belowOne) * sign;
  io.rest = sign * (c[i] + t * (c[i + 1] + t * (first + t2 * t2 * second)));
}

function erfPartsOfEdge(): void {
  io.head = Math.sign(io.x);
  io.rest = 0 * io.head;
}
