/**
 * The real axis and its rim, where the complex functions build on the real ones.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import { copySign } from "@specfun/constants/internal/bits";

/** The zeros at which Ci, Chi and Ei promise their relative accuracy lie below this. */
const ZEROS_BELOW = 4;
/** Within this angle of the axis, the third order in y is under 2^-56. */
const RIM_ANGLE = 1e-9;

/**
 * The value at x + iy for y = ±0, from its real part. The imaginary part is `aboveCut` just above
 * the negative axis, and a zero elsewhere.
 */
export function onAxis(value: number, x: number, y: number, aboveCut: number): Complex {
  if (Number.isNaN(x)) return { re: NaN, im: NaN };
  return { re: value, im: copySign(1, y) * (x < 0 ? aboveCut : 0 * aboveCut) };
}

/** Whether x + iy may be closer to a real zero than double-double arithmetic can resolve. */
export function isOnRim(x: number, y: number): boolean {
  return x < ZEROS_BELOW && Math.abs(y) < RIM_ANGLE * x;
}

/** f(x + iy) to the second order in y, where f(x) is `value` and f′(x) is g(x)/x. */
export function onRim(value: number, x: number, y: number, g: number, gSlope: number): Complex {
  const angle = y / x;
  return { re: value + 0.5 * angle * angle * (g - x * gSlope), im: angle * g };
}
