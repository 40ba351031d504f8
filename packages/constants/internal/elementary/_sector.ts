/**
 * Reduction of an angle to n·π/64 + r with |r| ≤ π/128, the first step of every sine and cosine.
 *
 * Each function takes the angle in register x, leaves r there, and returns the sector n mod 128.
 *
 * @module
 */
import { PI, PI_LAST, PI_LOW } from "../../_data/extended_constants.ts";
import { productError, sumError } from "../double_double.ts";
import { newRegister } from "../register.ts";
import { multiplyBy } from "./_arithmetic.ts";
import { load, registers, settle } from "./_registers.ts";

/**
 * The latest sine and cosine, each a high and a low part.
 *
 * @internal
 */
export interface Circle {
  /** The sine, rounded. */
  sin: number;
  /** Its low part. */
  sinLow: number;
  /** The cosine, rounded. */
  cos: number;
  /** Its low part. */
  cosLow: number;
}

/** Where the `sinCos…` functions leave their results. Read it before the next such call. */
export const circle: Circle = /* @__PURE__ */ newRegister({
  sin: NaN,
  sinLow: NaN,
  cos: NaN,
  cosLow: NaN,
});

/** The size up to which an angle is reduced by multiples of π in three doubles. */
export const MODERATE_ANGLE = 1099511627776;

const io = registers, pi = PI, piLow = PI_LOW, piLast = PI_LAST;

/** Adding and subtracting this rounds to a whole number. */
const WHOLE = 0x18000000000000;

/** For radians below {@linkcode MODERATE_ANGLE}. */
export function sectorOfRadians(): number {
  const { x, xLow } = io, n = (x * (64 / Math.PI) + WHOLE) - WHOLE, turns = n * (1 / 64);
  const first = turns * pi, second = turns * piLow;
  const exact = (x - first) - productError(turns, pi, first);
  const difference = exact - second, sum = difference + xLow;
  const errors = sumError(exact, -second, difference) + sumError(difference, xLow, sum);
  settle(sum, errors - (productError(turns, piLow, second) + turns * piLast));
  return n & 127;
}

/** For the angle πx, with any x. Only the last product with π rounds. */
export function sectorOfHalfTurns(): number {
  if (!(Math.abs(io.x) < 2 ** 40)) dropWholeTurns();
  const { x, xLow } = io, n = (x * 64 + WHOLE) - WHOLE;
  settle(x - n * (1 / 64), xLow);
  multiplyBy(pi, piLow);
  return n & 127;
}

function dropWholeTurns(): void {
  const x = io.x % 2, xLow = io.xLow % 2, sum = x + xLow;
  load(sum, sumError(x, xLow, sum));
}

/** The j in 0..32 with |sin(nπ/64)| = sin(jπ/64), and so |cos(nπ/64)| = sin((32 - j)π/64). */
export function foldSector(n: number): number {
  return 32 - Math.abs(32 - (n & 63));
}

/** The sign of sin(nπ/64), taken as that of the sector to come where it is zero. */
export function sectorSign(n: number): number {
  return 1 - ((n >> 5) & 2);
}
