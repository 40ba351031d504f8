import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, polylog, polylogDs } from "../mod.ts";

testRegions("polylog", polylogDs);

Deno.test("polylogDs() has its known values", () => {
  assertWithin(polylogDs(0.35, 0.2), -0.029472283426188774, BOUND.D);
  assertWithin(polylogDs(2, 1), -0.9375482543158438, BOUND.D);
  assertWithin(polylogDs(1, -1), Math.LN2 * (Math.LN2 / 2 - 0.5772156649015329), BOUND.D);
});

Deno.test("polylogDs() has its edge values", () => {
  assertEquals([0, 1, -Infinity].map((x) => polylogDs(0.5, x)), [0, -Infinity, -Infinity]);
  for (const [s, x] of [[-1, 3], [2, 3], [NaN, 0], [2, NaN]]) assertIdentical(polylogDs(s, x), NaN);
});

Deno.test("polylogDs() is the slope of polylog()", () => {
  forAll([reals(-8, 8), reals(-20, 0.9)], (s, x) => {
    // The difference quotient is good to about h² and ε/h.
    const h = 1e-5, above = polylog(s + h, x), below = polylog(s - h, x);
    const scale = Math.abs(above) + Math.abs(polylog(s - 1, x));
    assertWithin((above - below) / (2 * h), polylogDs(s, x), 1e-7 / Number.EPSILON, scale);
  });
});

Deno.test("polylogDs() has the type of its arguments", () => {
  const real = polylogDs(2.5, 0.5), complex = polylogDs({ re: 0, im: 1 }, 0.5);
  assertType<IsExact<typeof real, number>>(true);
  assertType<IsExact<typeof complex, Complex>>(true);
});
