import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, sinhIntegral, sinIntegral } from "../mod.ts";

testRegions("trig-integrals", sinhIntegral);

Deno.test("sinhIntegral() has its edge values", () => {
  for (const x of [0, -0, 5e-324, Infinity, -Infinity]) assertIdentical(sinhIntegral(x), x);
  assertIdentical(sinhIntegral({ re: 1, im: Infinity }), { re: 0, im: Math.PI / 2 });
});

Deno.test("sinhIntegral() obeys Shi(ix) = i Si(x)", () => {
  forAll([reals(-1000, 1000)], (x) => {
    assertWithin(sinhIntegral({ re: 0, im: x }), { re: 0, im: sinIntegral(x) }, BOUND.C16);
  });
});

Deno.test("sinhIntegral() has the type of its argument", () => {
  const ofReals = [1].map(sinhIntegral), ofComplexes = [{ re: 1, im: 1 }].map(sinhIntegral);
  const ofEither = sinhIntegral(1 as number | Complex);
  assertType<
    IsExact<
      [typeof ofReals, typeof ofComplexes, typeof ofEither],
      [number[], Complex[], number | Complex]
    >
  >(true);
});
