/** Errors of extended results, against values of three doubles. Needs no Arb. */
import { exponentOf, scale } from "@specfun/constants/internal/bits";

/** (high + middle + low)·2^power, so that no value overflows or underflows. */
export type Truth = [power: number, high: number, middle: number, low: number];

/** A point: arguments as high and low parts in turn, and the true results. */
export interface Sample {
  args: number[];
  values: Truth[];
}

/** A kernel's result, (high + low)·2^power. */
export type Result = [high: number, low?: number, power?: number];

/** The error of some results, in the unit in which their bound is stated. */
export type Measure = (results: Result[], values: Truth[]) => number;

/** |result - truth| in units of 2^`unit`. A true overflow must be met by its infinity. */
function distance([high, low = 0, power = 0]: Result, truth: Truth, unit: number): number {
  const [truePower, trueHigh, middle, last] = truth;
  if (Math.abs(high) === Infinity) return high === scale(trueHigh, truePower) ? 0 : Infinity;
  const at = (x: number, n: number): number => scale(x, n - unit);
  const leading = at(high, power) - at(trueHigh, truePower);
  return Math.abs((leading + at(low, power) - at(middle, truePower)) - at(last, truePower));
}

function exponentOfTruth([power, high]: Truth): number {
  return power + exponentOf(high);
}

function worst(errors: number[]): number {
  return errors.some(Number.isNaN) ? Infinity : Math.max(...errors);
}

/** The worst error of the high parts in ULP. */
export const ulps: Measure = (results, values) =>
  worst(results.map(([high], i) => {
    const unit = Math.max(exponentOfTruth(values[i]), -1022);
    return distance([high], values[i], unit) * 2 ** 52;
  }));

/** The worst error against each value's size, or against 2^`floor` where that is larger. */
export function relative(floor = -Infinity): Measure {
  return (results, values) =>
    worst(results.map((result, i) => {
      const unit = Math.max(values[i][0], floor);
      return distance(result, values[i], unit) /
        (values[i][0] < floor ? 1 : Math.abs(values[i][1]));
    }));
}

/** The error of a complex result against its modulus, or against 2^`floor` where that is larger. */
export function normwise(floor: number): Measure {
  return (results, values) => {
    const unit = Math.max(...values.map(([power]) => power), floor);
    const size = Math.hypot(...values.map(([power, high]) => scale(high, power - unit)));
    const errors = results.map((result, i) => distance(result, values[i], unit));
    return worst([Math.hypot(...errors) / Math.max(size, 1)]);
  };
}
