/**
 * How doubles reach the real kernels, which are too long to be inlined everywhere. Taking and
 * returning none, they box none.
 *
 * @module
 */
import { newRegister } from "@specfun/constants/internal/register";

/**
 * A kernel reads `x`, and leaves either `value` or the unevaluated sum `head` + `rest`. `t` is the
 * distance from the centre of a row.
 */
export const parts = /* @__PURE__ */ newRegister({
  x: NaN,
  t: NaN,
  value: NaN,
  head: NaN,
  rest: NaN,
});

/** -1 for a negative `x`, else 1. A branch on the sign of unsorted data would be mispredicted. */
export function signOf(x: number): number {
  return 1 - 2 * +(x < 0);
}
