/**
 * Ci, Chi, Ei and E1 next to 0, where each is γ + log|x| and a power series.
 *
 * @module
 */
import { low, normalize, orderedSumError } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { EULER, EULER_LOW } from "@specfun/constants/internal/trig";
import { evenTail, oddTail } from "../_data/series.ts";
import { register } from "./register.ts";

const io = register;

/** The series serve below this, where the logarithm outweighs the rest and nothing cancels. */
export const SERIES_BELOW = 0.25;
/** The binade at which the rows take over. */
export const FIRST_BINADE = -2;

/** The kernel of Chi(x) if `sign` is 1, and of Ci(x) if it is -1. A negative x gives NaN. */
export function evenBySeries(sign: 1 | -1): void {
  const x = io.x, square = sign * x * x;
  addToLogarithm(x, square * evenTail(square));
}

/** The kernel of an extended Ei(x), for x of either sign. */
export function eiBySeries(): void {
  const x = io.x, square = x * x;
  addToLogarithm(Math.abs(x), x + square * (evenTail(square) + x * oddTail(square)));
}

/** Leaves the extended γ + log x + `rest` in the register. */
function addToLogarithm(x: number, rest: number): void {
  const log = logExtended(x), sum = log + EULER;
  const errors = orderedSumError(log, EULER, sum) + (low[0] + EULER_LOW);
  io.x = x === 0 ? log : normalize(sum, errors + rest);
}
