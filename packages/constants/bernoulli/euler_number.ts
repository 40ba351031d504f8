import { alternatingPowerSum, checkIndex } from "./_exact.ts";

/**
 * The Euler number Eₙ, of the series 1/cosh t = Σ Eₙ tⁿ/n!. It is 0 for odd n.
 *
 * @throws {RangeError} Unless n is a whole number from 0 to 2000.
 *
 * @example
 * ```ts
 * import { eulerNumber } from "@specfun/constants";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals([0, 1, 2, 4, 6].map(eulerNumber), [1n, 0n, -1n, 5n, -61n]);
 * ```
 */
export function eulerNumber(n: number | bigint): bigint {
  const index = checkIndex("eulerNumber", n);
  // β(-n) = 1 - 3^n + 5^n - … = Eₙ/2.
  return index % 2 === 1 ? 0n : alternatingPowerSum(index, 2n) >> BigInt(index);
}
