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
import { expExtended } from "@specfun/constants/internal/exp";
import { GAUSS_NODES, GAUSS_STEP_HEAD, GAUSS_STEP_TAIL, gaussTail } from "../_data/erfc.ts";
import {
  ERFCX_END,
  ERFCX_ROWS,
  erfcxFar,
  INVERSE_SQRT_PI,
  INVERSE_SQRT_PI_LOW,
} from "../_data/erfcx.ts";
import { parts, signOf } from "./_parts.ts";
import { ROW_LENGTH, rowParts } from "./_row.ts";

const io = parts, rows = ERFCX_ROWS, rowLength = ROW_LENGTH, lowPart = low;
const nodes = GAUSS_NODES, stepHead = GAUSS_STEP_HEAD, stepTail = GAUSS_STEP_TAIL, tail = gaussTail;
const wordOf = highWord, twoTo = powerOfTwo, signOfX = signOf, takeRow = rowParts;

/** The exponent and the first three fraction bits of 1. */
const FIRST_EIGHTH_BINADE = 8184;
/** 64/log 2. */
const STEPS_PER_UNIT = 92.33248261689366;
/** Adding and subtracting this rounds to a whole number. */
const WHOLE = 0x18000000000000;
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
  const x = io.x, sign = signOfX(x);
  if (!(Math.abs(x) < NORMAL_BELOW)) return erfcValueFar();
  const power = twoTo(0 - scaledErfcParts());
  io.value = (1 - sign) + (io.head + io.rest) * (sign * power);
}

function erfcValueFar(): void {
  const x = io.x;
  if (x > 0 && x < ZERO_FROM) {
    const k = scaledErfcParts();
    io.value = scaleSum(io.head, io.rest, -k);
  } else {
    io.value = 1 - Math.sign(x);
  }
}

/**
 * Returns a k, and leaves 2^k erfc |x| in `head` and `rest`, for |x| < 31. It takes
 * e^(-x²) = 2^(-n/64)·e^r to just the 57 bits it needs, in half the time of a general exponential.
 */
function scaledErfcParts(): number {
  erfcxRowParts();
  const { x, head, rest } = io;
  const n = (x * x * STEPS_PER_UNIT + WHOLE) - WHOLE, j = 2 * (n & 63), xHead = (x + GRID) - GRID;
  const small = (xHead - x) * (xHead + x) + (n * stepTail + nodes[j + 1]);
  const r = (n * stepHead - xHead * xHead) + small;
  io.head = nodes[j] * head;
  io.rest = nodes[j] * (rest + (head + rest) * (r + r * r * tail(r)));
  return n >> 6;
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

/** Leaves erfcx |x| in `head` and `rest`, for |x| < 31. */
function erfcxRowParts(): void {
  // 1 + x may round up into the next row, which holds there too. In the last row it is exact.
  const x = Math.abs(io.x), i = ((wordOf(1 + x) >> 17) - FIRST_EIGHTH_BINADE) * rowLength;
  io.t = x - rows[i];
  takeRow(rows, i);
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
  io.x = x;
  erfcxRowParts();
  const sum = twice - io.head;
  io.value = sum === Infinity
    ? sum
    : sum + (orderedSumError(twice, -io.head, sum) + twiceLow - io.rest);
}
