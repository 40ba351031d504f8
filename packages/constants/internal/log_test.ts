import { assertEquals, assertStrictEquals } from "@std/assert";
import { low } from "./double_double.ts";
import * as log from "./log.ts";

Deno.test("logarithms have the edge values of Math.log and Math.log1p", () => {
  for (const fn of [log.logExtended, log.logSumExtended, log.logPrecise]) {
    for (const x of [0, -0, 1, -1, Infinity, -Infinity, NaN]) {
      assertStrictEquals(fn(x, 0), Math.log(x));
      assertEquals(low[0], 0);
    }
  }
  for (const fn of [log.log1pExtended, log.log1pPrecise]) {
    for (const x of [0, -0, 5e-324, -1, -2, Infinity, -Infinity, NaN]) {
      assertStrictEquals(fn(x, 0), Math.log1p(x));
    }
  }
});

Deno.test("logarithms see a low part that is all the distance from 1", () => {
  assertEquals([log.logSumExtended(1, 1e-40), log.logPrecise(1, 1e-40)], [1e-40, 1e-40]);
  for (const fn of [log.log1pExtended, log.log1pPrecise]) {
    assertEquals(fn(-1, 2 ** -64), -64 * Math.LN2);
  }
});

Deno.test("log(1 + x) - x at its edges", () => {
  const values = [0, -1, Infinity, -2, NaN].map((x) => log.log1pMinusXExtended(x, 0));
  assertEquals(values, [0, -Infinity, -Infinity, NaN, NaN]);
});
