/**
 * Re Li_n(x) for whole n from 5 to 40, in real doubles.
 *
 * | x           | Method                                               |
 * | ----------- | ---------------------------------------------------- |
 * | -1/2 to 1/2 | The defining series                                  |
 * | 1/2 to 2    | The series in log x, with its logarithmic term       |
 * | -2 to -1/2  | The series in log(-x)                                |
 * | elsewhere   | Inversion: a polynomial in log\|x\|, less ±Li_n(1/x) |
 *
 * @module
 */
import { low } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import {
  INVERSE_FACTORIALS,
  WHOLE_ETA,
  WHOLE_ORIGIN,
  WHOLE_ZETA,
} from "../../_data/whole_order.ts";

/** The bound of this kernel: 15 ε. */
export const WHOLE_ORDER_ERROR = 3.3e-15;

const FIRST_ORDER = 5, LAST_ORDER = 40;
/** With |log x| ≤ log 2, later terms are under 2^-56. */
const LOG_TERMS = 22;
/** Later terms of the defining series are under 2^-56 of the first. */
const NEGLIGIBLE = 1.3e-17, POWER_TERMS = 34;
/** For x > 2 the polynomial's terms differ in sign. They may cancel by no more than this. */
const MOST_CANCELLATION = 3;

/** The coefficients of one order, lowest power first. */
interface Tables {
  /** (k + 1)^-n. */
  readonly inX: Float64Array;
  /** ζ(n - k)/k!, with the harmonic number H_(n-1) in place of ζ(1). */
  readonly aboutOne: Float64Array;
  /** -η(n - k)/k!. */
  readonly aboutMinusOne: Float64Array;
}

const tablesByOrder: (Tables | undefined)[] = [];

/** Whether the real order s is one of these. */
export function isWholeOrder(s: number): boolean {
  return s >= FIRST_ORDER && s <= LAST_ORDER && Math.floor(s) === s;
}

/** Re Li_n(x), or NaN where it is left to the general methods: at ±∞, and around its zero. */
export function realWholeOrder(n: number, x: number): number {
  const tables = tablesByOrder[n] ??= makeTables(n), size = Math.abs(x);
  if (size <= 0.5) return definingSeries(tables.inX, x);
  if (size >= 2) return byInversion(n, tables, x);
  const log = Math.log(size), c = x < 0 ? tables.aboutMinusOne : tables.aboutOne;
  let sum = 0;
  for (let k = LOG_TERMS - 1; k >= 0; k--) sum = sum * log + c[k];
  if (x < 0 || log === 0) return sum;
  let power = INVERSE_FACTORIALS[n - 1];
  for (let k = 1; k < n; k++) power *= log;
  return sum - power * Math.log(Math.abs(log));
}

function definingSeries(c: Float64Array, x: number): number {
  const size = Math.abs(x);
  let last = 1, sum = 0;
  for (let power = size; last < POWER_TERMS && c[last] * power > NEGLIGIBLE; power *= size) last++;
  for (let k = last - 1; k > 0; k--) sum = (sum + c[k]) * x;
  return x + x * sum;
}

/** The polynomial is twice the terms of the series in L = log|x| whose powers are n, n - 2, … */
function byInversion(n: number, { inX, aboutOne, aboutMinusOne }: Tables, x: number): number {
  const c = x < 0 ? aboutMinusOne : aboutOne, log = logExtended(Math.abs(x)), logLow = low[0];
  // L·P'(L) makes up for the rounding of L, which the nth power would magnify n times.
  let sum = c[n], slope = n * sum, size = -sum;
  for (let k = n - 2; k >= 0; k -= 2) {
    sum = sum * log * log + c[k];
    slope = slope * log * log + k * c[k];
    size = size * log * log + Math.abs(c[k]);
  }
  if (!(size <= MOST_CANCELLATION * Math.abs(sum))) return NaN;
  const half = sum + slope * (logLow / log), inverse = definingSeries(inX, 1 / x);
  return n % 2 === 0 ? 2 * half - inverse : 2 * half * log + inverse;
}

function makeTables(n: number): Tables {
  const length = Math.max(n + 1, LOG_TERMS);
  const scaled = (values: Float64Array, sign: number): Float64Array =>
    Float64Array.from(
      { length },
      (_, k) => sign * values[n - k + WHOLE_ORIGIN] * INVERSE_FACTORIALS[k],
    );
  const aboutOne = scaled(WHOLE_ZETA, 1);
  for (let j = n - 1; j > 0; j--) aboutOne[n - 1] += INVERSE_FACTORIALS[n - 1] / j;
  const inX = Float64Array.from(
    { length: POWER_TERMS },
    (_, k) => 1 / Number(BigInt(k + 1) ** BigInt(n)),
  );
  return { inX, aboutOne, aboutMinusOne: scaled(WHOLE_ETA, -1) };
}
