import { assertEquals } from "@std/assert";
import { assertIdentical, complexes, forAll } from "@specfun/testing";
import { clearCache, polylog, polylogDs } from "../mod.ts";
import { cacheSize } from "./core/_cache.ts";

Deno.test("results are the same with the cache cold, and warmed by other points", () => {
  forAll([complexes(20), complexes(5), complexes(5)], (s, z, other) => {
    for (const fn of [polylog, polylogDs]) {
      clearCache();
      const cold = fn(s, z);
      clearCache();
      fn(s, other);
      assertIdentical(fn(s, z), cold);
    }
  });
});

Deno.test("the cache keeps 16 orders, and clearCache() none", () => {
  for (let k = 0; k < 1000; k++) polylog(0.5 + k / 1000, 0.1);
  assertEquals(cacheSize(), 16);
  clearCache();
  assertEquals(cacheSize(), 0);
});
