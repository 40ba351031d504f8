/** Seeded property tests. */
import * as fc from "fast-check";
import type { Complex } from "@specfun/constants/complex";

const SETTINGS = { seed: 20261221, numRuns: 300 };

/** Asserts that `check` throws for no arguments drawn from `arbitraries`. Every run is the same. */
export function forAll<T extends unknown[]>(
  arbitraries: { [K in keyof T]: fc.Arbitrary<T[K]> },
  check: (...args: T) => void,
): void {
  const tuples = fc.tuple(...arbitraries as fc.Arbitrary<unknown>[]);
  fc.assert(fc.property(tuples, (args) => void check(...args as T)), SETTINGS);
}

/** Numbers from `min` to `max`: half of them evenly spread, half spread over the exponents. */
export function reals(min: number, max: number): fc.Arbitrary<number> {
  const even = fc.noBias(fc.integer({ min: 0, max: 2 ** 31 - 1 }))
    .map((n) => n / 2 ** 31).map((t) => Math.min(Math.max(min * (1 - t) + max * t, min), max));
  return fc.oneof(even, fc.double({ min, max, noNaN: true }));
}

/** Complex numbers whose parts are {@linkcode reals} within ±`reach`. */
export function complexes(reach: number): fc.Arbitrary<Complex> {
  return fc.tuple(reals(-reach, reach), reals(-reach, reach)).map(([re, im]) => ({ re, im }));
}
