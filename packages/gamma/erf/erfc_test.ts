import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import type { Complex } from "@specfun/constants/complex";
import { erf, erfc } from "./mod.ts";

testRegions("gamma", erfc);

Deno.test("erfc() has its edge values", () => {
  assertIdentical(erfc(0), 1);
  assertIdentical(erfc(Infinity), 0);
  assertIdentical(erfc(-Infinity), 2);
  assertIdentical(erfc(NaN), NaN);
  assertIdentical(erfc(27.22), 5e-324);
  assertIdentical(erfc(27.23), 0);
  assertIdentical(erfc({ re: 0, im: 30 }), { re: 1, im: -Infinity });
});

Deno.test("erfc() and erf() add up to 1", () => {
  forAll([reals(-7, 7)], (x) => assertWithin(erf(x) + erfc(x), 1, BOUND.A));
});

Deno.test("erfc() has the type of its argument", () => {
  const ofReals = [1].map(erfc), ofComplexes = [{ re: 1, im: 1 }].map(erfc);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
});
