import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import type { Complex } from "@specfun/constants/complex";
import { dawson, erfi } from "./mod.ts";

testRegions("gamma", dawson);

Deno.test("dawson() has its edge values", () => {
  assertIdentical(dawson(0), 0);
  assertIdentical(dawson(-0), -0);
  assertIdentical(dawson(Infinity), 0);
  assertIdentical(dawson(-Infinity), -0);
  assertIdentical(dawson(NaN), NaN);
  assertIdentical(dawson({ re: 0, im: Infinity }), { re: 0, im: Infinity });
});

Deno.test("dawson() holds at ½, where a misordered recurrence fails", () => {
  assertWithin(dawson(0.5), 0.4244363835020223, BOUND.A);
});

Deno.test("dawson() is (√π/2) e^(-x²) erfi x", () => {
  forAll([reals(-26, 26)], (any) => {
    const x = Math.fround(any); // so that x² is exact
    assertWithin(dawson(x), erfi(x) * Math.exp(-x * x) * Math.sqrt(Math.PI) / 2, 8);
  });
});

Deno.test("dawson() has the type of its argument", () => {
  const ofReals = [1].map(dawson), ofComplexes = [{ re: 1, im: 1 }].map(dawson);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
});
