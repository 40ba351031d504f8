import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, forAll, reals, testRegions } from "@specfun/testing";
import type { Complex } from "@specfun/constants/complex";
import { erfc, erfcx } from "./mod.ts";

testRegions("gamma", erfcx);

Deno.test("erfcx() has its edge values", () => {
  assertIdentical(erfcx(0), 1);
  assertIdentical(erfcx(Infinity), 0);
  assertIdentical(erfcx(-26.63), Infinity);
  assertIdentical(erfcx(-Infinity), Infinity);
  assertIdentical(erfcx(NaN), NaN);
});

Deno.test("erfcx() is e^(x²) erfc x", () => {
  forAll([reals(-26, 26)], (any) => {
    const x = Math.fround(any); // so that x² is exact
    assertWithin(erfcx(x), Math.exp(x * x) * erfc(x), 6);
  });
});

Deno.test("erfcx() has the type of its argument", () => {
  const ofReals = [1].map(erfcx), ofComplexes = [{ re: 1, im: 1 }].map(erfcx);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
});
