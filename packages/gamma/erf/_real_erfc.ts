/**
 * erfc and erfcx for real x.
 *
 * - erfcx, 0 ≤ x < 31: piecewise polynomials.
 * - erfcx, x ≥ 31: a polynomial in 1/x², over x.
 * - erfcx, x < 0: 2e^(x²) - erfcx(-x).
 * - erfc: e^(-x²) erfcx |x|, taken from 2 if x < 0.
 *
 * @module
 */
import { highWord, powerOfTwo, scaleSum } from "@specfun/constants/internal/bits";
import {
  divide,
  low,
  orderedSumError,
  squareError,
} from "@specfun/constants/internal/double-double";
import { expExponent, expExtended, expScaledExtended } from "@specfun/constants/internal/exp";
import {
  ERFCX_END,
  ERFCX_ROWS,
  erfcxFar,
  INVERSE_SQRT_PI,
  INVERSE_SQRT_PI_LOW,
} from "../_data/erfcx.ts";
import { parts, signOf } from "./_parts.ts";
import { ROW_LENGTH, rowRest } from "./_row.ts";

const io = parts, rows = ERFCX_ROWS, rowLength = ROW_LENGTH, lowPart = low, exponent = expExponent;

/** The exponent and the first three fraction bits of 1. */
const FIRST_EIGHTH_BINADE = 8184;
/** Adding and subtracting this rounds to a multiple of 2^-21, which has 26 bits below 32. */
const GRID = 0xc0000000;
/** Below this erfc x is not subnormal, and neither is the power of two in e^(-x²). */
const NORMAL_BELOW = 26.5;
/** From here on erfc x rounds to 0. */
const ZERO_FROM = 27.3;
/** Below this erfcx x overflows. */
const OVERFLOW_BELOW = -26.64;
/** Beyond this a double cannot be split into halves. */
const SPLIT_LIMIT = 1e299;

/** Leaves erfc x in `value`. */
export function erfcValue(): void {
  const x = io.x, size = Math.abs(x), sign = signOf(x);
  if (!(size < NORMAL_BELOW)) return erfcValueFar();
  io.x = size;
  scaledErfcParts();
  io.value = (1 - sign) + (io.head + io.rest) * (sign * powerOfTwo(exponent[0]));
}

function erfcValueFar(): void {
  const x = io.x;
  if (x > 0 && x < ZERO_FROM) {
    scaledErfcParts();
    io.value = scaleSum(io.head, io.rest, exponent[0]);
  } else {
    io.value = 1 - Math.sign(x);
  }
}

/** Leaves erfc x over 2^`expExponent[0]` in `head` and `rest`, for 0 ≤ x < 31. */
function scaledErfcParts(): void {
  erfcxRowParts();
  const { x, head, rest } = io, xHead = (x + GRID) - GRID;
  const gauss = expScaledExtended(-xHead * xHead, (xHead - x) * (xHead + x));
  const gaussHead = (gauss + GRID) - GRID;
  io.head = head * gaussHead;
  io.rest = head * ((gauss - gaussHead) + lowPart[0]) + rest * gauss;
}

/** Leaves erfcx x in `value`. */
export function erfcxValue(): void {
  if (io.x < 0) return erfcxValueOfNegative();
  erfcxParts();
  io.value = io.head + io.rest;
}

/** Leaves erfcx x in `head` and `rest`, for x ≥ 0. */
export function erfcxParts(): void {
  if (io.x < ERFCX_END) erfcxRowParts();
  else erfcxFarParts();
}

function erfcxRowParts(): void {
  // 1 + x may round up into the next row, which holds there too. In the last row it is exact.
  const x = io.x, i = ((highWord(1 + x) >> 17) - FIRST_EIGHTH_BINADE) * rowLength;
  io.head = rows[i + 1];
  io.rest = rowRest(rows, i, x - rows[i]);
}

function erfcxFarParts(): void {
  const x = io.x, u = 1 / (x * x);
  if (x < SPLIT_LIMIT) {
    io.head = divide(INVERSE_SQRT_PI, INVERSE_SQRT_PI_LOW, x, 0);
    io.rest = lowPart[0] + io.head * u * erfcxFar(u);
  } else {
    io.head = INVERSE_SQRT_PI / x;
    io.rest = 0;
  }
}

function erfcxValueOfNegative(): void {
  const x = Math.max(io.x, OVERFLOW_BELOW), square = x * x;
  const twice = 2 * expExtended(square, squareError(x, square)), twiceLow = 2 * lowPart[0];
  io.x = -x;
  erfcxRowParts();
  const sum = twice - io.head;
  io.value = sum === Infinity
    ? sum
    : sum + (orderedSumError(twice, -io.head, sum) + twiceLow - io.rest);
}
