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
import { LOG_GAMMA_ROWS } from "../_data/incomplete.ts";
import { addTerm } from "./_exponent.ts";

/** The range of the table. Below it the error must shrink with a. */
export const TABLE_FROM = 0.25, TABLE_TO = 62.5;

const rows = LOG_GAMMA_ROWS, from = TABLE_FROM, to = TABLE_TO, io = { a: NaN, aLow: NaN };

const ROW_LENGTH = 16;
/** Adding and subtracting this rounds to a multiple of 2^-21. */
const GRID = 0xc0000000;

/** Adds log (`a` + `aLow`)! to the exponent. */
export function addLogFactorial(a: number, aLow: number): void {
  load(a, aLow);
  addSigned(1);
}

/** Subtracts log `a`! from the exponent. */
export function subtractLogFactorial(a: number): void {
  load(a, 0);
  addSigned(-1);
}

function load(a: number, aLow: number): void {
  io.a = a;
  io.aLow = aLow;
}

function addSigned(sign: number): void {
  const { a, aLow } = io;
  if (!(a >= from && a < to)) return addBeyondTable(sign);
  const quarters = (4 * a + 4) | 0, binade = 29 - Math.clz32(quarters), piece = quarters >> binade;
  const i = ROW_LENGTH * (4 * binade + piece - 5);
  const offset = a - (((2 * piece + 1) << binade) * 0.125 - 1);
  const head = (offset + GRID) - GRID, t = offset + aLow, t2 = t * t, t4 = t2 * t2;
  const curve = (rows[i + 4] + t * rows[i + 5]) + t2 * (rows[i + 6] + t * rows[i + 7]) + t4 * (
        (rows[i + 8] + t * rows[i + 9]) + t2 * (rows[i + 10] + t * rows[i + 11]) +
        t4 * ((rows[i + 12] + t * rows[i + 13]) + t2 * (rows[i + 14] + t * rows[i + 15]))
      );
  const slope = rows[i + 2];
  const rest = (rows[i + 1] + slope * ((offset - head) + aLow) + t * rows[i + 3]) + t2 * curve;
  // The heads are short, so their product and its sum with the constant are exact.
  addTerm(sign * (rows[i] + slope * head), sign * rest);
}

function addBeyondTable(sign: number): void {
  addTerm(sign * logGamma1pExtended(io.a, io.aLow), sign * low[0]);
}
