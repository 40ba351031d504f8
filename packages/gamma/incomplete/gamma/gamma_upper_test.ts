import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { gammaUpper } from "../../mod.ts";

testRegions("gamma", gammaUpper);

Deno.test("gammaUpper() has its edge values", () => {
  assertIdentical(gammaUpper(0, 0), Infinity);
  assertIdentical(gammaUpper(-2.5, 0), Infinity);
  assertIdentical(gammaUpper(200, 0), Infinity);
  assertIdentical(gammaUpper(-2, Infinity), 0);
  assertIdentical(gammaUpper(Infinity, 2), Infinity);
  assertIdentical(gammaUpper(-Infinity, 1), 0);
  assertIdentical(gammaUpper(-Infinity, 0.5), Infinity);
  assertIdentical(gammaUpper(Infinity, Infinity), NaN);
  assertIdentical(gammaUpper(2, -1), NaN);
  assertIdentical(gammaUpper(NaN, 0), NaN);
});

Deno.test("gammaUpper() keeps its digits where Γ(a) - γ(a, x) cancels", () => {
  assertWithin(gammaUpper(1, 100), 3.720075976020836e-44, BOUND.B);
});

Deno.test("gammaUpper() obeys its recurrence for negative a", () => {
  forAll([reals(-30, 0), reals(0.01, 30)], (near, x) => {
    const a = (near + 64) - 64, power = x ** a * Math.exp(-x);
    assertWithin(gammaUpper(a + 1, x) - a * gammaUpper(a, x), power, BOUND.B);
  });
});
