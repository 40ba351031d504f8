import { assertType, type IsExact } from "@std/testing/types";
import { assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, li2 } from "../mod.ts";

const { PI, LN2 } = Math;

testRegions("polylog", li2);

Deno.test("li2() has its closed forms", () => {
  assertWithin(li2(1), PI ** 2 / 6, BOUND.A);
  assertWithin(li2(-1), -(PI ** 2) / 12, BOUND.A);
  assertWithin(li2(0.5), PI ** 2 / 12 - LN2 ** 2 / 2, BOUND.A);
  assertWithin(li2({ re: 2, im: 0 }), { re: PI ** 2 / 4, im: PI * LN2 }, BOUND.C8);
  assertWithin(li2({ re: 2, im: -0 }), { re: PI ** 2 / 4, im: -PI * LN2 }, BOUND.C8);
  assertWithin(li2({ re: 0, im: 1 }), { re: -(PI ** 2) / 48, im: 0.915965594177219 }, BOUND.C8);
});

Deno.test("li2() holds at √3 - 2, where an accelerated series' denominator 1 + 4z + z² is 0", () => {
  const want = { re: -0.2518620186090652, im: 0 };
  assertWithin(li2({ re: -0.2679491924311228, im: 0 }), want, BOUND.C8);
  assertWithin(li2({ re: -0.2679491924311228, im: 1e-300 }), want, BOUND.C8);
});

Deno.test("li2() obeys Euler's reflection formula", () => {
  forAll([reals(0.5, 1 - 2 ** -53)], (x) => {
    assertWithin(li2(x) + li2(1 - x) + Math.log(x) * Math.log(1 - x), PI ** 2 / 6, 4);
  });
});

Deno.test("li2() has the type of its argument", () => {
  const ofReals = [1].map(li2), ofComplexes = [{ re: 1, im: 1 }].map(li2);
  const ofEither = li2(1 as number | Complex);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
  assertType<IsExact<typeof ofEither, number | Complex>>(true);
});
