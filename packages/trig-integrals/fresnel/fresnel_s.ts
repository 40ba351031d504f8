import { checkReal } from "@specfun/constants/internal/arguments";
import { scaleSum } from "@specfun/constants/internal/bits";
import { low, multiply, squareError } from "@specfun/constants/internal/double-double";
import { CUBIC, CUBIC_LOW, cubicTail, S_ROWS } from "../_data/fresnel_s.ts";
import { register } from "../_real/register.ts";
import { evaluateRow } from "../_real/rows.ts";
import { onSpiral, ROWS_PER_UNIT, SPIRAL_FROM } from "./_spiral.ts";

const io = register, rows = S_ROWS, rowsPerUnit = ROWS_PER_UNIT, spiralFrom = SPIRAL_FROM;

const ROWS_FROM = 0.5;
/** The series takes x times 2^64, so that the low part of its cube does not underflow. */
const LIFT = 0x10000000000000000, CUBE_DROP = -192;

/**
 * The Fresnel sine integral S(x) = ∫ sin(πt²/2) dt from 0 to x.
 *
 * Within 2 ULP for every x, however large. Odd, and S(±∞) = ±1/2.
 *
 * @example
 * ```ts
 * import { fresnelS } from "@specfun/trig-integrals";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(fresnelS(1), 0.43825914739035476, 1e-16);
 * ```
 */
export function fresnelS(x: number): number {
  return realFresnelS(checkReal("fresnelS", "x", x));
}

/**
 * S(x), with no check of the argument's type.
 *
 * | \|x\|     | Method                      |
 * | --------- | --------------------------- |
 * | below 1/2 | x³ times a polynomial in x⁴ |
 * | 1/2 to 3  | Rows                        |
 * | from 3    | The spiral about 1/2        |
 */
export function realFresnelS(x: number): number {
  io.x = x;
  sKernel();
  return io.x;
}

function sKernel(): void {
  const x = io.x, size = io.x = Math.abs(x);
  if (size < ROWS_FROM) bySeries();
  else if (size < spiralFrom) evaluateRow(rows, ((size - ROWS_FROM) * rowsPerUnit) | 0);
  else onSpiral(1);
  io.x *= Math.sign(x);
}

function bySeries(): void {
  const x = io.x, lifted = x * LIFT, square = lifted * lifted, fourth = (x * x) * (x * x);
  const cube = multiply(square, squareError(lifted, square), lifted, 0);
  const leading = multiply(cube, low[0], CUBIC, CUBIC_LOW);
  io.x = scaleSum(leading, low[0] + cube * fourth * cubicTail(fourth), CUBE_DROP);
}
