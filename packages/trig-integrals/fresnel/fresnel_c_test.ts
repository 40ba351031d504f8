import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { fresnelC } from "../mod.ts";

testRegions("trig-integrals", fresnelC);

Deno.test("fresnelC() has its edge values", () => {
  for (const x of [NaN, 0, -0, 5e-324]) assertIdentical(fresnelC(x), x);
  assertIdentical(fresnelC(-Infinity), -0.5);
});

Deno.test("fresnelC() is right for a large negative x", () => {
  assertWithin(fresnelC(-6), -0.4995314678555011, BOUND.A);
});

Deno.test("fresnelC() keeps its phase at large odd x, where it is 1/2 + 1/(πx)", () => {
  forAll([reals(5e7, 1e15)], (half) => {
    const x = 2 * Math.round(half) + 1;
    assertWithin(fresnelC(x), 0.5 + 1 / (Math.PI * x), BOUND.A);
  });
});
