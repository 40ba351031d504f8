/**
 * Dawson's integral F, and erfi x = (2/√π) e^(x²) F(x), for real x.
 *
 * - |x| < ½: an odd polynomial.
 * - |x| < 8: piecewise polynomials.
 * - Beyond: a polynomial in 1/x², over x.
 *
 * @module
 */
import {
  low,
  multiply,
  normalize,
  quotientError,
  squareError,
} from "@specfun/constants/internal/double-double";
import { expTimes } from "@specfun/constants/internal/exp";
import {
  DAWSON_END,
  DAWSON_ROWS,
  DAWSON_ROWS_PER_UNIT,
  DAWSON_START,
  dawsonFar,
  dawsonNear,
} from "../_data/dawson.ts";
import { INVERSE_SQRT_PI, INVERSE_SQRT_PI_LOW } from "../_data/erfcx.ts";
import { parts, signOf } from "./_parts.ts";
import { ROW_LENGTH, rowParts } from "./_row.ts";

const io = parts, rows = DAWSON_ROWS, rowLength = ROW_LENGTH;
const start = DAWSON_START, end = DAWSON_END, perUnit = DAWSON_ROWS_PER_UNIT;

/** From here on F(x) is 1/(2x) to the last bit. */
const RECIPROCAL_FROM = 1e10;
/** Below this erfi x is proportional to x, and low parts would underflow. */
const LINEAR_BELOW = 1e-280;
/** Beyond this erfi x overflows. */
const OVERFLOW_FROM = 27;

/** Leaves F(x) in `head` and `rest`, for every x. */
export function dawsonParts(): void {
  const x = io.x, size = Math.abs(x);
  if (size < start) return dawsonNearParts();
  if (!(size < end)) return dawsonFarParts();
  const i = (((size - start) * perUnit) | 0) * rowLength, sign = signOf(x);
  io.t = size - rows[i];
  rowParts(rows, i);
  io.head *= sign;
  io.rest *= sign;
}

function dawsonNearParts(): void {
  const x = io.x, square = x * x;
  io.head = x;
  io.rest = x === 0 ? x : x * (square * dawsonNear(square));
}

function dawsonFarParts(): void {
  const x = io.x, head = 0.5 / x, u = 4 * head * head;
  io.head = head;
  io.rest = Math.abs(x) < RECIPROCAL_FROM
    ? quotientError(0.5, x, head) + head * u * dawsonFar(u)
    : 0 * head;
}

/** Leaves erfi x in `value`. */
export function erfiValue(): void {
  const x = io.x, size = Math.abs(x), square = x * x;
  if (!(size > LINEAR_BELOW && size < OVERFLOW_FROM)) {
    io.value = x * (size < 1 ? 2 * INVERSE_SQRT_PI : Infinity);
    return;
  }
  dawsonParts();
  const dawson = normalize(io.head, io.rest);
  const factor = multiply(dawson, low[0], 2 * INVERSE_SQRT_PI, 2 * INVERSE_SQRT_PI_LOW);
  io.value = expTimes(square, squareError(x, square), factor, low[0]);
}
