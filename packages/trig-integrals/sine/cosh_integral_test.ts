import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, coshIntegral, expIntegralEi, sinhIntegral } from "../mod.ts";

testRegions("trig-integrals", coshIntegral);

Deno.test("coshIntegral() has its edge values", () => {
  assertIdentical(coshIntegral(0), -Infinity);
  assertIdentical(coshIntegral(Infinity), Infinity);
  assertIdentical(coshIntegral(-1), NaN);
});

Deno.test("coshIntegral() is right on its cut", () => {
  assertWithin(coshIntegral({ re: -4, im: 0 }), { re: 9.813547558823185, im: Math.PI }, BOUND.C16);
});

Deno.test("coshIntegral() obeys Chi + Shi = Ei", () => {
  forAll([reals(0.6, 715)], (x) => {
    assertWithin(coshIntegral(x) + sinhIntegral(x), expIntegralEi(x), 2 * BOUND.A);
  });
});

Deno.test("coshIntegral() has the type of its argument", () => {
  const ofReals = [1].map(coshIntegral), ofComplexes = [{ re: 1, im: 1 }].map(coshIntegral);
  const ofEither = coshIntegral(1 as number | Complex);
  assertType<
    IsExact<
      [typeof ofReals, typeof ofComplexes, typeof ofEither],
      [number[], Complex[], number | Complex]
    >
  >(true);
});
