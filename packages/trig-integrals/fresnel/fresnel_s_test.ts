import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { fresnelS } from "../mod.ts";

testRegions("trig-integrals", fresnelS);

Deno.test("fresnelS() has its edge values, and is odd", () => {
  assertIdentical(fresnelS(NaN), NaN);
  assertIdentical(fresnelS(-0), -0);
  assertIdentical(fresnelS(Infinity), 0.5);
  forAll([reals(0, 100)], (x) => assertIdentical(fresnelS(-x), -fresnelS(x)));
});

Deno.test("fresnelS() keeps its phase at large even x, where it is 1/2 - 1/(πx)", () => {
  forAll([reals(5e7, 1e15)], (half) => {
    const x = 2 * Math.round(half);
    assertWithin(fresnelS(x), 0.5 - 1 / (Math.PI * x), BOUND.A);
  });
});
