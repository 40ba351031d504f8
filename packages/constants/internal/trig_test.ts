import { assertAlmostEquals, assertEquals, assertStrictEquals } from "@std/assert";
import { assertWithin, forAll, reals } from "@specfun/testing";
import * as trig from "./trig.ts";

const { circle } = trig;
const OF_RADIANS = [trig.sinCos, trig.sinCosExtended, trig.sinCosWide, trig.sinCosPrecise];

Deno.test("sin πx and cos πx are exact at multiples of 1/2, with signed zeros", () => {
  // deno-fmt-ignore
  const cases = [
    [0, 0, 1], [-0, -0, 1], [1, 0, -1], [-1, -0, -1], [0.5, 1, 0], [-0.5, -1, 0], [1.5, -1, 0],
    [2 ** 52 + 1, 0, -1], [-1e300, -0, 1], [2 ** 51 + 0.5, 1, 0], [Infinity, NaN, NaN],
  ];
  for (const [x, sin, cos] of cases) {
    assertStrictEquals(trig.sinPi(x), sin);
    assertStrictEquals(trig.cosPiExtended(x, 0), cos);
    for (const fn of [trig.sinCosPiExtended, trig.sinCosPiPrecise]) {
      fn(x, 0);
      assertStrictEquals(circle.sin, sin);
      assertStrictEquals(circle.cos, cos);
    }
  }
  assertEquals(trig.sinPi(5e-324), 1.5e-323);
});

Deno.test("sines and cosines of radians have the edge values of Math", () => {
  for (const fn of OF_RADIANS) {
    for (const x of [0, -0, 5e-324, Infinity, -Infinity, NaN]) {
      fn(x, 0);
      assertStrictEquals(circle.sin, Math.sin(x));
      assertStrictEquals(circle.cos, Math.cos(x));
    }
  }
});

Deno.test("sines and cosines of radians agree with Math for any double", () => {
  forAll([reals(-1e308, 1e308)], (x) => {
    for (const fn of OF_RADIANS) {
      fn(x, 0);
      assertWithin(circle.sin, Math.sin(x), 4);
      assertWithin(circle.cos, Math.cos(x), 4);
    }
  });
});

Deno.test("the double closest to a multiple of π/2 keeps its digits", () => {
  trig.sinCosWide(6381956970095103 * 2 ** 797, 0);
  assertWithin(circle.cos, -4.687165924254628e-19, 1);
});

Deno.test("reduceHalfPi() names the quadrant", () => {
  for (const reach of [10, 1e300]) {
    forAll([reals(-reach, reach)], (x) => {
      const angle = trig.reduceHalfPi(x, 0) + trig.quadrant[0] * Math.PI / 2;
      assertAlmostEquals(Math.sin(angle), Math.sin(x), 1e-14);
      assertAlmostEquals(Math.cos(angle), Math.cos(x), 1e-14);
    });
  }
});
