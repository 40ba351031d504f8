/**
 * The package's limit on the imaginary part of s.
 *
 * @module
 */
import { rejectRange } from "@specfun/constants/internal/arguments";

const HEIGHT_LIMIT = 1e6;

/** Throws the `RangeError` of `fn` if `t` is finite and beyond the limit. */
export function checkHeight(fn: string, t: number): void {
  const height = Math.abs(t);
  if (height > HEIGHT_LIMIT && height < Infinity) rejectRange(fn, "the limit on |Im s| is 1e6");
}
