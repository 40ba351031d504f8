/**
 * log((a + b)!/(a!·b!)), the part of 1/B(a, b) that belongs in the exponent.
 *
 * Its error is below a rounding error of 1 and of the smaller parameter, however small that is.
 *
 * @module
 */
import { low, orderedSumError, sumError } from "@specfun/constants/internal/double-double";
import {
  log1pExtended,
  log1pMinusXExtended,
  logSumExtended,
} from "@specfun/constants/internal/log";
import { STIRLING_FROM, STIRLING_SERIES } from "@specfun/constants/internal/stirling";
import { addMultiple, addTerm } from "../_exponent.ts";
import { addLogFactorial, subtractLogFactorial, TABLE_FROM, TABLE_TO } from "../_log_factorial.ts";
import { divideBy, quotient, setDividend } from "../_quotient.ts";
import { call } from "../_tail.ts";

/** The smaller parameter, and the larger one on its way up to Stirling's range. */
const pair = { small: NaN, large: NaN, largeLow: NaN };

const io = call, ratio = quotient, series = STIRLING_SERIES, from = TABLE_FROM, to = TABLE_TO;

const CORRECTION_TERMS = 9;

/** Adds the logarithm to the exponent. The smaller parameter must not be past the table. */
export function addLogBinomial(): void {
  const { a, b } = io, total = a + b;
  if (a < from || b < from || total >= to) return byStirling();
  addLogFactorial(total, sumError(a, b, total));
  subtractLogFactorial(a);
  subtractLogFactorial(b);
}

function byStirling(): void {
  const small = Math.min(io.a, io.b), large = Math.max(io.a, io.b);
  pair.small = small;
  pair.large = large;
  pair.largeLow = 0;
  for (let k = 1; pair.large < STIRLING_FROM; k++) {
    pair.large = large + k;
    pair.largeLow = sumError(large, k, pair.large);
    findRatio();
    subtractLogOfRatio();
  }
  addStirlingDifference();
  subtractLogFactorial(small);
}

function findRatio(): void {
  setDividend(pair.small, -pair.largeLow / pair.large * pair.small);
  divideBy(pair.large);
}

function subtractLogOfRatio(): void {
  addTerm(-log1pExtended(ratio.high, ratio.low), -low[0]);
}

/** With w = s/l: log((l + s)!/l!) = s·log(l + s) + l(log(1 + w) - w) + ½ log(1 + w) + …. */
function addStirlingDifference(): void {
  addLogOfTotal();
  findRatio();
  addMultiple(pair.large, log1pMinusXExtended(ratio.high, ratio.low), low[0]);
  addTerm(0.5 * Math.log1p(ratio.high), 0);
  addCorrectionDifference();
}

function addLogOfTotal(): void {
  const { small, large, largeLow } = pair, total = large + small;
  addMultiple(
    small,
    logSumExtended(total, orderedSumError(large, small, total) + largeLow),
    low[0],
  );
}

/** Stirling's series in u = 1/(l + s) less that in v = 1/l, with u - v factored out of each term. */
function addCorrectionDifference(): void {
  const { small, large } = pair, u = 1 / (large + small), v = 1 / large;
  let sum = 0, difference = 1, power = u;
  for (let k = 0; k < CORRECTION_TERMS; k++) {
    sum += series[k] * difference;
    difference = v * v * difference + power * (u + v);
    power *= u * u;
  }
  addTerm(-small * u * v * sum, 0);
}
