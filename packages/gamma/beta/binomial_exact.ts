import { rejectRange, rejectType } from "@specfun/constants/internal/arguments";

const LIMIT = 100_000;
/** Products of this many bits take about a second. */
const MOST_BITS = 20_000_000;

/**
 * The binomial coefficient C(n, k) as a `bigint`. n may have any size, and k > n gives 0.
 *
 * @throws {RangeError} Unless n and k are whole numbers from 0 on and j = min(k, n - k) is at most
 * 100,000; and if j > 1 and j·log₂ n, about the bits of the result, is over 20,000,000.
 *
 * @example
 * ```ts
 * import { binomialExact } from "@specfun/gamma";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(binomialExact(100, 50), 100891344545564193334812497256n);
 * assertEquals(binomialExact(10n ** 20n, 2), 4999999999999999999950000000000000000000n);
 * ```
 */
export function binomialExact(n: number | bigint, k: number | bigint): bigint {
  checkType("n", n);
  checkType("k", k);
  const top = toWhole("n", n), chosen = toWhole("k", k), others = top - chosen;
  if (others < 0n) return 0n;
  const count = Number(chosen < others ? chosen : others);
  if (count <= 1) return count === 0 ? 1n : top;
  if (count > LIMIT) rejectRange("binomialExact", `min(k, n - k) is over the limit ${LIMIT}`);
  if (top >> BigInt(Math.ceil(MOST_BITS / count)) > 0n) {
    rejectRange("binomialExact", `min(k, n - k)·log2(n) is over the limit of ${MOST_BITS} bits`);
  }
  return product(reducedFactors(top, count), 0, count);
}

function checkType(name: string, value: unknown): void {
  if (typeof value === "number" || typeof value === "bigint") return;
  rejectType("binomialExact", name, "a number or a bigint", value);
}

function toWhole(name: string, value: number | bigint): bigint {
  if (value >= 0 && (typeof value === "bigint" || Number.isInteger(value))) return BigInt(value);
  return rejectRange(
    "binomialExact",
    `${name} must be a whole number from 0 on, not ${Number(value)}`,
  );
}

/**
 * top, top - 1, … with the primes of count! divided out, which spares one huge division. That has a
 * prime p once for each multiple of p, p², … up to count, and these factors hold as many multiples.
 */
function reducedFactors(top: bigint, count: number): bigint[] {
  const factors = Array.from({ length: count }, (_, i) => top - BigInt(i));
  const isComposite = new Uint8Array(count + 1);
  for (let p = 2; p <= count; p++) {
    if (isComposite[p]) continue;
    for (let multiple = p * p; multiple <= count; multiple += p) isComposite[multiple] = 1;
    const prime = BigInt(p);
    for (let power = p; power <= count; power *= p) {
      const first = Number(top % BigInt(power));
      for (let i = 0; i + power <= count; i += power) factors[first + i] /= prime;
    }
  }
  return factors;
}

/** Halving keeps the factors of like size, where fast products pay. */
function product(factors: bigint[], from: number, to: number): bigint {
  if (to - from === 1) return factors[from];
  const middle = (from + to) >> 1;
  return product(factors, from, middle) * product(factors, middle, to);
}
