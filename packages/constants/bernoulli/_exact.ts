/** What the exact Bernoulli and Euler numbers share. */
import { rejectRange, rejectType } from "../internal/arguments.ts";

const MAX_INDEX = 2000;

/** Returns `n` as a number if it is whole and within the limit, and throws otherwise. */
export function checkIndex(fn: string, n: unknown): number {
  if (typeof n !== "number" && typeof n !== "bigint") {
    rejectType(fn, "n", "a number or a bigint", n);
  }
  const index = Number(n);
  if (Number.isInteger(index) && index >= 0 && index <= MAX_INDEX) return index;
  return rejectRange(fn, `n must be a whole number from 0 to the limit ${MAX_INDEX}, not ${index}`);
}

/**
 * 2^(d + 1) times the Abel sum 1 - (1 + step)^d + (1 + 2·step)^d - …, which is a whole number.
 *
 * Euler's transformation of an alternating series ends after d + 1 terms where they are a
 * polynomial of degree d, and gives term j the weight Σ C(d + 1, k) over k > j. That takes d big
 * products where the usual recurrences take d²/8 steps or more.
 */
export function alternatingPowerSum(degree: number, step: bigint): bigint {
  const d = BigInt(degree);
  let sum = 0n, weight = 0n, binomial = 1n;
  for (let j = d; j >= 0n; j--) {
    weight += binomial;
    sum = weight * (1n + step * j) ** d - sum;
    binomial = binomial * (j + 1n) / (d + 1n - j);
  }
  return sum;
}
