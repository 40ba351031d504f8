import { type Complex, type Like, toComplex } from "@specfun/constants/internal/arguments";
import { goalOf, type PolylogOptions } from "./_options.ts";
import { PLAIN } from "./arithmetic/_tier.ts";
import { complexAt, realAt } from "./core/_evaluate.ts";
import { Order } from "./core/_order.ts";

/**
 * The polylogarithm of one order, whose type is `S`.
 *
 * @internal
 */
export type PreparedPolylog<S> = <Z extends number | Complex>(z: Z) => Like<S, Z>;

/**
 * The function z ↦ Li_s(z) for one order. It computes what depends on s alone once, when first
 * needed, and keeps it for as long as it lives, whatever becomes of the cache.
 *
 * Without a `tolerance` its results are those of `polylog`, bit for bit. A `tolerance` that is not
 * a positive number is a `RangeError`.
 *
 * @example
 * ```ts
 * import { polylog, preparePolylog } from "@specfun/polylog";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * const li = preparePolylog(1.5);
 * assertEquals([0.25, -3].map(li), [polylog(1.5, 0.25), polylog(1.5, -3)]);
 *
 * const rough = preparePolylog(1.5, { tolerance: 1e-6 });
 * assertAlmostEquals(rough(0.25), li(0.25), 1e-6);
 * ```
 */
export function preparePolylog<S extends number | Complex>(
  s: S,
  options?: PolylogOptions,
): PreparedPolylog<S>;
export function preparePolylog(
  s: number | Complex,
  options?: PolylogOptions,
): (z: number | Complex) => number | Complex {
  const fn = "preparePolylog", { re, im } = toComplex(fn, "s", s), goal = goalOf(fn, options);
  const order = new Order(PLAIN, re, 0, Math.abs(im)), isReal = typeof s === "number";
  return (z) => {
    if (isReal && typeof z === "number") return realAt(fn, order, z, goal);
    const point = toComplex(fn, "z", z);
    return complexAt(fn, order, im < 0, point.re, point.im, goal);
  };
}
