import { type Complex, type Like, toComplex } from "@specfun/constants/internal/arguments";
import { modulus } from "@specfun/constants/internal/complex";
import { goalOf, type PolylogOptions } from "./_options.ts";
import { PLAIN } from "./arithmetic/_tier.ts";
import { cachedOrder } from "./core/_cache.ts";
import { complexAt, realAt } from "./core/_evaluate.ts";
import { outcome, type PolylogMethod } from "./core/_outcome.ts";

/**
 * A value of the polylogarithm, and how it was computed.
 *
 * @internal
 */
export type PolylogDiagnostics<T = number | Complex> = {
  /** Li_s(z). */
  value: T;
  /** The method that gave the value. */
  method: PolylogMethod;
  /** How many terms it summed. A limit has none, and a fixed-order kernel counts as one. */
  terms: number;
  /** How many transformations of z it nested: 1 for the inversion z ↦ 1/z, and otherwise 0. */
  depth: number;
  /** A cautious estimate of the error relative to |`value`|; NaN if the value is. */
  errorEstimate: number;
};

/**
 * Li_s(z) with the method, the terms and the depth that it took, and an estimate of its error.
 *
 * Without a `tolerance` the value is that of `polylog`, bit for bit. A looser one takes fewer
 * terms, and one that is not a positive number is a `RangeError`.
 *
 * @example
 * ```ts
 * import { polylogDiagnostics } from "@specfun/polylog";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const full = polylogDiagnostics(0.35, 0.2);
 * assertEquals(full.method, "defining series");
 * assert(full.errorEstimate < 1e-14);
 *
 * const rough = polylogDiagnostics(0.35, 0.2, { tolerance: 1e-6 });
 * assert(rough.terms < full.terms);
 * ```
 */
export function polylogDiagnostics<S extends number | Complex, Z extends number | Complex>(
  s: S,
  z: Z,
  options?: PolylogOptions,
): PolylogDiagnostics<Like<S, Z>>;
export function polylogDiagnostics(
  s: number | Complex,
  z: number | Complex,
  options?: PolylogOptions,
): PolylogDiagnostics {
  const fn = "polylogDiagnostics";
  const { re: sRe, im: sIm } = toComplex(fn, "s", s), { re, im } = toComplex(fn, "z", z);
  const goal = goalOf(fn, options), order = cachedOrder(PLAIN, sRe, 0, Math.abs(sIm));
  const value = typeof s === "number" && typeof z === "number"
    ? realAt(fn, order, re, goal)
    : complexAt(fn, order, sIm < 0, re, im, goal);
  const { method, terms, error } = outcome, size = modulus(outcome.re, outcome.im);
  // A subnormal value is rounded to a coarser grid than the methods reckon with.
  const errorEstimate = size > 0 && error > 0 ? error + 4 * Number.MIN_VALUE / size : error;
  return { value, method, terms, depth: method === "inversion" ? 1 : 0, errorEstimate };
}
