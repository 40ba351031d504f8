import { assertEquals, assertStrictEquals } from "@std/assert";
import { assertWithin, forAll, reals } from "@specfun/testing";
import { low } from "./double_double.ts";
import * as exp from "./exp.ts";
import { logExtended } from "./log.ts";

const EDGES = [0, -0, 710, -746, 1e300, -1e300, Infinity, -Infinity, NaN];

Deno.test("exponentials have the edge values of Math.exp and Math.expm1", () => {
  for (const x of EDGES) {
    for (const fn of [exp.expRounded, exp.expExtended, exp.expPrecise]) {
      assertStrictEquals(fn(x, 0), Math.exp(x));
    }
    for (const fn of [exp.expm1Extended, exp.expm1Precise]) {
      assertStrictEquals(fn(x, 0), Math.expm1(x));
    }
  }
});

Deno.test("expRounded() undoes logExtended() for every positive double", () => {
  forAll([reals(5e-324, Number.MAX_VALUE)], (x) => {
    assertEquals(exp.expRounded(logExtended(x), low[0]), x);
  });
});

Deno.test("expRounded() takes a low part that is not normalized", () => {
  assertEquals(exp.expRounded(3, 2 ** -16), exp.expRounded(3 + 2 ** -16, 0));
});

Deno.test("expTimes() passes through no overflow, and keeps special factors", () => {
  assertWithin(exp.expTimes(-logExtended(5e-324), -low[0], 5e-324, 0), 1, 0);
  const factors = [0, -0, Infinity, NaN];
  for (const factor of factors) assertStrictEquals(exp.expTimes(1000, 0, factor, 0), factor);
  assertStrictEquals(exp.expTimes(-Infinity, 0, -1e308, 0), -0);
  assertEquals(exp.expTimes(Infinity, 0, -5e-324, 0), -Infinity);
});
