import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, li2, liN, polylog } from "../mod.ts";

testRegions("polylog", liN);

Deno.test("liN() has its edge values", () => {
  assertIdentical(liN(2, 3), li2(3));
  assertEquals([1, 0, -1, -2].map((n) => liN(n, 1)), [Infinity, NaN, Infinity, NaN]);
  assertEquals([-2, -20, -400].map((n) => liN(n, -1)), [0, 0, 0]);
  assertEquals([7, 0, -3].map((n) => liN(n, Infinity)), [-Infinity, -1, 0]);
  for (const n of [-3, 1, 7, 50]) assertIdentical(liN(n, -0), -0);
  for (const n of [2.5, NaN]) assertIdentical(liN(n, 0.5), NaN);
  assertIdentical(liN(2.5, { re: 0, im: 1 }), { re: NaN, im: NaN });
});

Deno.test("liN() takes orders whose powers are beyond the range of doubles", () => {
  assertWithin(liN(5000, -1e308), -1e308, BOUND.B);
  assertWithin(liN(-1100, 2 ** -1000), 2 ** -900, BOUND.B);
  assertWithin(liN(-1100, 2 ** 1000), -(2 ** -900), BOUND.B);
  assertEquals([-5001, -5003].map((n) => liN(n, -1)), [-Infinity, Infinity]);
});

Deno.test("liN() is polylog() below 1, and the real part of its complex form", () => {
  forAll([reals(-50, 50), reals(-1000, 1000)], (order, x) => {
    const n = Math.round(order);
    if (x < 1) assertIdentical(liN(n, x), polylog(n, x));
    if (x !== 1) assertIdentical(liN(n, x), liN(n, { re: x, im: 0 }).re);
  });
});

Deno.test("liN() has the type of its argument", () => {
  const real = liN(5, 0.5), complex = liN(5, { re: 0, im: 1 });
  assertType<IsExact<typeof real, number>>(true);
  assertType<IsExact<typeof complex, Complex>>(true);
});
