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
import { low } from "@specfun/constants/internal/double-double";
import { expExtended } from "@specfun/constants/internal/exp";
import { outOfLine } from "@specfun/constants/internal/register";
import { LOG_E1_ROWS } from "../_data/e1.ts";
import { register } from "../_real/register.ts";
import { evaluateRow, quarterBinade } from "../_real/rows.ts";
import { eiBySeries, FIRST_BINADE, SERIES_BELOW } from "../_real/series.ts";

const io = register, lowPart = low, rows = LOG_E1_ROWS;
const seriesBelow = SERIES_BELOW, firstBinade = FIRST_BINADE;

/** E1 has underflowed long before. */
const ROWS_BELOW = 1024;

const exponentiate = /* @__PURE__ */ outOfLine(() => {
  io.x = expExtended(io.x, lowPart[0]);
});

/** E1(x), with no check of the argument's type. Where it is finite, the result is extended. */
export function realE1(x: number): number {
  io.x = x;
  e1Kernel();
  return io.x;
}

/** The kernel of {@linkcode realE1}. */
export function e1Kernel(): void {
  const x = io.x;
  if (x >= seriesBelow && x < ROWS_BELOW) {
    evaluateRow(rows, quarterBinade(firstBinade));
    exponentiate();
  } else if (x >= 0 && x < seriesBelow) {
    reflect(eiBySeries);
  } else {
    io.x = lowPart[0] = x > 0 ? 0 : NaN;
  }
}

/** Runs the extended `kernel` of f for -f(-x), which turns Ei into E1 and back. */
function reflect(kernel: () => void): void {
  io.x = -io.x;
  kernel();
  io.x = -io.x;
  lowPart[0] = -lowPart[0];
}

/** The kernel of Ei for x < 0. */
export function eiOfNegative(): void {
  reflect(e1Kernel);
}
