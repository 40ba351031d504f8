import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, sinhIntegral, sinIntegral } from "../mod.ts";

testRegions("trig-integrals", sinIntegral);

Deno.test("sinIntegral() has its edge values", () => {
  for (const sign of [1, -1]) {
    assertIdentical(sinIntegral(sign * 0), sign * 0);
    assertIdentical(sinIntegral(sign * 5e-324), sign * 5e-324);
    assertIdentical(sinIntegral(sign * Infinity), sign * Math.PI / 2);
    assertIdentical(sinIntegral({ re: sign * Infinity, im: 1 }).re, sign * Math.PI / 2);
    assertIdentical(sinIntegral({ re: 0, im: sign * 800 }), { re: 0, im: sign * Infinity });
  }
});

Deno.test("sinIntegral() obeys Si(ix) = i Shi(x)", () => {
  forAll([reals(-715, 715)], (x) => {
    assertWithin(sinIntegral({ re: 0, im: x }), { re: 0, im: sinhIntegral(x) }, BOUND.C16);
  });
});

Deno.test("sinIntegral() has the type of its argument", () => {
  const ofReals = [1].map(sinIntegral), ofComplexes = [{ re: 1, im: 1 }].map(sinIntegral);
  const ofEither = sinIntegral(1 as number | Complex);
  assertType<
    IsExact<
      [typeof ofReals, typeof ofComplexes, typeof ofEither],
      [number[], Complex[], number | Complex]
    >
  >(true);
});
