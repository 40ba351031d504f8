import { checkReal } from "@specfun/constants/internal/arguments";
import { low, sumError } from "@specfun/constants/internal/double-double";
import { expRounded, expTimes } from "@specfun/constants/internal/exp";
import {
  binomialAtInfinity,
  directBinomial,
  logOfBinomial,
  shortBinomial,
  splitBinomial,
} from "./_binomial.ts";
import { MOST_FACTORS } from "./_direct.ts";
import { total } from "./_quotient.ts";
import { isMedium, mediumLogBeta } from "./_stirling.ts";
import { EXTENDED } from "./_tier.ts";

/**
 * The binomial coefficient C(n, k) = n!/(k!·(n - k)!), for real arguments of any sign and size.
 *
 * It is within 32 ULP, and a whole result below 2^53 is exact. A negative whole n gives the limit
 * in n for a whole k ≥ 0, the value of C(n, n - k) for a whole k ≤ n, 0 for a whole k between
 * them, and NaN for any other k. See {@linkcode binomialExact} for a `bigint` result.
 *
 * @example
 * ```ts
 * import { binomial } from "@specfun/gamma";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(binomial(56, 28), 7648690600760440);
 * assertEquals(binomial(-3, 2), 6);
 * assertEquals(binomial(0.5, 2), -1 / 8);
 * ```
 */
export function binomial(n: number, k: number): number {
  return realBinomial(checkReal("binomial", "n", n), checkReal("binomial", "k", k));
}

/** {@linkcode binomial} with no check of the arguments' types. */
export function realBinomial(n: number, k: number): number {
  return directBinomial(n, k) || fromParts(n, k);
}

function fromParts(n: number, k: number): number {
  const rest = n - k;
  if (Math.min(k, rest) > MOST_FACTORS && isMedium(k, rest)) {
    return expTimes(-mediumLogBeta(k, rest, sumError(n, -k, rest)), -low[0], n / (k * rest), 0);
  }
  if (!(Number.isFinite(n) && Number.isFinite(k))) return binomialAtInfinity(n, k);
  const sign = splitBinomial(n, k);
  if (!sign) return sign;
  return sign * (shortBinomial() || logOfBinomial(EXTENDED) * expRounded(total.high, total.low));
}
