import { alternatingPowerSum, checkIndex } from "./_exact.ts";

/**
 * The Bernoulli number Bₙ as a fraction in lowest terms, with a positive denominator. B₁ = -1/2.
 *
 * @throws {RangeError} Unless n is a whole number from 0 to 2000.
 *
 * @example
 * ```ts
 * import { bernoulliExact } from "@specfun/constants";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(bernoulliExact(12), { num: -691n, den: 2730n });
 * assertEquals(bernoulliExact(3n), { num: 0n, den: 1n });
 * ```
 */
export function bernoulliExact(n: number | bigint): { num: bigint; den: bigint } {
  const index = checkIndex("bernoulliExact", n);
  if (index === 0) return { num: 1n, den: 1n };
  if (index === 1) return { num: -1n, den: 2n };
  if (index % 2 === 1) return { num: 0n, den: 1n };
  // η(1 - n) = 1 - 2^(n-1) + 3^(n-1) - … = (2^n - 1) Bₙ/n.
  const scaledEta = alternatingPowerSum(index - 1, 1n);
  const den = denominator(index), power = 1n << BigInt(index);
  return { num: den * BigInt(index) * scaledEta / (power * (power - 1n)), den };
}

/** The product of the primes p for which p - 1 divides the even n (von Staudt and Clausen). */
function denominator(n: number): bigint {
  let product = 1n;
  for (let p = 2; p <= n + 1; p++) {
    if (n % (p - 1) === 0 && isPrime(p)) product *= BigInt(p);
  }
  return product;
}

function isPrime(p: number): boolean {
  for (let divisor = 2; divisor * divisor <= p; divisor++) {
    if (p % divisor === 0) return false;
  }
  return true;
}
