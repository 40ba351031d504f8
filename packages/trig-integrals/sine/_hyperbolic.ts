import { add, low } from "@specfun/constants/internal/double-double";
import { expRounded } from "@specfun/constants/internal/exp";
import { LN2, LN2_LOW } from "@specfun/constants/internal/trig";
import { realE1 } from "../exponential/_real_e1.ts";
import { LOG_ROWS_BELOW, logEi, realEi } from "../exponential/_real_ei.ts";

/** From here on, E1 is under a ninth of Ei, and Shi and Chi are formed from the two. */
export const EXPONENTIALS_FROM = 1;

/** From here on, E1 is under 2^-63 of Ei. */
const EI_ALONE_FROM = 22;

/** (Ei(x) + `sign`·E1(x))/2 for x ≥ 1: Shi if `sign` is 1, and Chi if it is -1. */
export function halfSum(x: number, sign: 1 | -1): number {
  if (x < EI_ALONE_FROM) {
    const e1 = realE1(x), ei = realEi(x);
    return 0.5 * (ei + (low[0] + sign * e1));
  }
  if (!(x < LOG_ROWS_BELOW)) return x * Infinity;
  // Halved inside the exponential, since Ei overflows first.
  return expRounded(add(logEi(x), low[0], -LN2, -LN2_LOW), low[0]);
}
