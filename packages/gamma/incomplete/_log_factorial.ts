/**
 * log a! = log Γ(1 + a), as a term of the exponent.
 *
 * For the common parameters one row of a table gives it, with no logarithm and no recurrence. Its
 * error is absolute, below 2^-55, which is all that an exponent needs.
 *
 * @module
 */
import { low } from "@specfun/constants/internal/double-double";
import { logGamma1pExtended } from "@specfun/constants/internal/stirling";
import { EULER, EULER_LOW } from "@specfun/constants/internal/trig";
import { LOG_GAMMA_NEAR_ONE, LOG_GAMMA_ROWS } from "../_data/incomplete.ts";
import { add, type Term, term } from "./_exponent.ts";

/** The range of the table. Below it the error must shrink with a. */
export const TABLE_FROM = 0.25, TABLE_TO = 62.5;

const rows = LOG_GAMMA_ROWS, nearOne = LOG_GAMMA_NEAR_ONE;

const ROW_LENGTH = 16;
/** Adding and subtracting this rounds to a multiple of 2^-21. */
const GRID = 0xc0000000;

/**
 * `x` rounded to a multiple of 2^-16. For parameters in the table, the products of such heads with
 * those of logarithms are exact, and so are their sums with the table's high parts.
 */
export function gridHead(x: number): number {
  return (x + 0x1800000000) - 0x1800000000;
}

/**
 * Replaces a value in the range of the table by the logarithm of its factorial, whose high part is
 * a multiple of 2^-33.
 */
export function lookUpLogFactorial(entry: Term): Term {
  const { high: a, low: aLow } = entry;
  const quarters = (4 * a + 4) | 0, binade = 29 - Math.clz32(quarters), piece = quarters >> binade;
  const i = ROW_LENGTH * ((4 * binade + piece - 5) & 31);
  const offset = a - (((2 * piece + 1) << binade) * 0.125 - 1);
  const head = (offset + GRID) - GRID, t = offset + aLow, t2 = t * t, t4 = t2 * t2;
  const first = (rows[i + 4] + t * rows[i + 5]) + t2 * (rows[i + 6] + t * rows[i + 7]);
  const second = (rows[i + 8] + t * rows[i + 9]) + t2 * (rows[i + 10] + t * rows[i + 11]);
  const third = (rows[i + 12] + t * rows[i + 13]) + t2 * (rows[i + 14] + t * rows[i + 15]);
  const slope = rows[i + 2], curve = first + t4 * (second + t4 * third);
  // The heads are short, so their product and its sum with the constant are exact.
  entry.high = rows[i] + slope * head;
  entry.low = (rows[i + 1] + slope * ((offset - head) + aLow) + t * rows[i + 3]) + t2 * curve;
  return entry;
}

/** Adds the multiplier, 1 or -1, times the logarithm of the factorial of a value from -1/2 on. */
export function addLogFactorial(entry: Term): void {
  if (entry.high < 0 || entry.high >= TABLE_TO) addBeyondTable(entry);
  else if (entry.high < TABLE_FROM) addNearZero(entry);
  else add(lookUpLogFactorial(entry));
}

function addNearZero({ multiplier, high: a }: Term): void {
  let sum = 0;
  for (let k = nearOne.length - 1; k >= 0; k--) sum = sum * a + nearOne[k];
  add(term(multiplier * a, -EULER, a * sum - EULER_LOW));
}

function addBeyondTable({ multiplier, high: a, low: aLow }: Term): void {
  add(term(multiplier, logGamma1pExtended(a, aLow), low[0]));
}
