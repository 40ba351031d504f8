/**
 * log((a + b)!/(a!·b!)), the part of 1/B(a, b) that belongs in the exponent.
 *
 * Its error is below a rounding error of 1 and of the smaller parameter, however small that is.
 *
 * @module
 */
import { orderedSumError, sumError } from "@specfun/constants/internal/double-double";
import { outOfLine } from "@specfun/constants/internal/register";
import { STIRLING_FROM, STIRLING_SERIES } from "@specfun/constants/internal/stirling";
import { add, addLog, type Term, term } from "../_exponent.ts";
import { addLogFactorial, TABLE_FROM, TABLE_TO } from "../_log_factorial.ts";
import { addDeviance, subtractLogOfOnePlus } from "../_quotient.ts";
import { call } from "../_tail.ts";

/** The smaller parameter, and the larger one on its way up to Stirling's range. */
const pair = /* @__PURE__ */ new class {
  small = NaN;
  large = NaN;
  largeLow = NaN;
}();

const io = call, series = STIRLING_SERIES, from = TABLE_FROM, to = TABLE_TO;
// Each of these steps needs a whole inlining budget for its terms.
const addOffTable = /* @__PURE__ */ outOfLine(byStirling);
const addDifference = /* @__PURE__ */ outOfLine(addStirlingDifference);
const addCorrections = /* @__PURE__ */ outOfLine(addCorrectionDifference);

/** Below Stirling's range the table's rows are so exact that they serve from here on. */
const SMALL_SUMS_FROM = 0.0625;
const CORRECTION_TERMS = 9;

/** Adds the logarithm to the exponent. The smaller parameter must not be past the table. */
export const addLogBinomial: () => void = /* @__PURE__ */ outOfLine(byTable);

function byTable(): void {
  const { a, b } = io, total = a + b, least = total < STIRLING_FROM ? SMALL_SUMS_FROM : from;
  if (a < least || b < least || total < from || total >= to) return addOffTable();
  addLogFactorial(term(1, total, sumError(a, b, total)));
  addLogFactorial(term(-1, a, 0));
  addLogFactorial(term(-1, b, 0));
}

function byStirling(): void {
  const small = Math.min(io.a, io.b), large = Math.max(io.a, io.b);
  pair.small = small;
  pair.large = large;
  pair.largeLow = 0;
  for (let k = 1; pair.large < STIRLING_FROM; k++) {
    pair.large = large + k;
    pair.largeLow = sumError(large, k, pair.large);
    subtractLogOfOnePlus(ratio());
  }
  addDifference();
  addLogFactorial(term(-1, small, 0));
}

/** The smaller parameter over the larger. */
function ratio(): Term {
  const { small, large, largeLow } = pair;
  return term(large, small, -largeLow / large * small);
}

/** With w = s/l: log((l + s)!/l!) = s·log(l + s) + l(log(1 + w) - w) + ½ log(1 + w) + …. */
function addStirlingDifference(): void {
  const { small, large, largeLow } = pair, total = large + small;
  addLog(term(small, total, orderedSumError(large, small, total) + largeLow));
  addDeviance(ratio());
  add(term(1, 0.5 * Math.log1p(small / large), 0));
  addCorrections();
}

/** Stirling's series in u = 1/(l + s) less that in v = 1/l, with u - v factored out. */
function addCorrectionDifference(): void {
  const { small, large } = pair, u = 1 / (large + small), v = 1 / large;
  let sum = 0, difference = 1, power = u;
  for (let k = 0; k < CORRECTION_TERMS; k++) {
    sum += series[k] * difference;
    difference = v * v * difference + power * (u + v);
    power *= u * u;
  }
  add(term(1, -small * u * v * sum, 0));
}
