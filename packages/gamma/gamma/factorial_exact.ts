import { rejectRange, rejectType } from "@specfun/constants/internal/arguments";

const LIMIT = 100_000;

/**
 * The factorial n! as a `bigint`.
 *
 * @throws {RangeError} Unless n is a whole number from 0 to 100,000.
 *
 * @example
 * ```ts
 * import { factorialExact } from "@specfun/gamma";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(factorialExact(25), 15511210043330985984000000n);
 * assertEquals(factorialExact(0n), 1n);
 * ```
 */
export function factorialExact(n: number | bigint): bigint {
  if (typeof n !== "number" && typeof n !== "bigint") {
    rejectType("factorialExact", "n", "a number or a bigint", n);
  }
  const last = Number(n);
  if (!(Number.isInteger(last) && last >= 0 && last <= LIMIT)) {
    rejectRange(
      "factorialExact",
      `n must be a whole number from 0 to the limit ${LIMIT}, not ${last}`,
    );
  }
  return rangeProduct(1n, BigInt(last));
}

/** first·(first + 1)·…·last. Halving keeps the factors of like size, where fast products pay. */
function rangeProduct(first: bigint, last: bigint): bigint {
  if (first >= last) return first === last ? first : 1n;
  const middle = (first + last) >> 1n;
  return rangeProduct(first, middle) * rangeProduct(middle + 1n, last);
}
