import { low } from "@specfun/constants/internal/double-double";
import { register } from "../_real/register.ts";
import { e1Kernel } from "../exponential/_real_e1.ts";
import { eiKernel, largeEi } from "../exponential/_real_ei.ts";

const io = register;

/** From here on, E1 is under an eighth of Ei, and Shi and Chi are formed from the two. */
export const EXPONENTIALS_FROM = 1;

/** From here on, E1 is under 2^-63 of Ei. */
const EI_ALONE_FROM = 22;
/** Not far beyond this, Ei overflows although its half does not. */
const HALVE_FIRST_FROM = 700;

/** The kernel of (Ei(x) + `sign`·E1(x))/2 for x ≥ 1: Shi if `sign` is 1, and Chi if it is -1. */
export function halfSum(sign: 1 | -1): void {
  const x = io.x;
  if (x < EI_ALONE_FROM) {
    e1Kernel();
    const e1 = io.x;
    io.x = x;
    eiKernel();
    io.x = 0.5 * (io.x + (low[0] + sign * e1));
  } else if (x >= HALVE_FIRST_FROM) {
    largeEi(1);
  } else {
    eiKernel();
    io.x *= 0.5;
  }
}
