import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, complexes, forAll, testRegions } from "@specfun/testing";
import type { Complex } from "@specfun/constants/complex";
import { erf, erfi } from "./mod.ts";

testRegions("gamma", erfi);

Deno.test("erfi() has its edge values", () => {
  assertIdentical(erfi(0), 0);
  assertIdentical(erfi(-0), -0);
  assertIdentical(erfi(26.72), Infinity);
  assertIdentical(erfi(-Infinity), -Infinity);
  assertIdentical(erfi(NaN), NaN);
  assertIdentical(erfi({ re: 3, im: Infinity }), { re: 0, im: 1 });
});

Deno.test("erfi() is -i erf(iz)", () => {
  forAll([complexes(30)], (z) => {
    const { re, im } = erf({ re: -z.im, im: z.re });
    assertIdentical(erfi(z), { re: im, im: -re });
  });
});

Deno.test("erfi() has the type of its argument", () => {
  const ofReals = [1].map(erfi), ofComplexes = [{ re: 1, im: 1 }].map(erfi);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
});
