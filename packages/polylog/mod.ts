/**
 * Polylogarithms of real and complex arguments.
 *
 * @example
 * ```ts
 * import { li2 } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(li2(1), Math.PI ** 2 / 6, 1e-15);
 * ```
 *
 * @module
 */
export type { Complex } from "@specfun/constants/complex";
export * from "./general/mod.ts";
export * from "./li/mod.ts";
export * from "./related/mod.ts";
