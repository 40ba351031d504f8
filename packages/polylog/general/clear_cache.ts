import { emptyCache } from "./core/_cache.ts";

/**
 * Frees the coefficients that are kept for the 16 latest orders. No result depends on them, and
 * functions from `preparePolylog` keep their own.
 *
 * @example
 * ```ts
 * import { clearCache, polylog } from "@specfun/polylog";
 * import { assertEquals } from "@std/assert";
 *
 * const before = polylog(1.5, 0.9);
 * clearCache();
 * assertEquals(polylog(1.5, 0.9), before);
 * ```
 */
export function clearCache(): void {
  emptyCache();
}
