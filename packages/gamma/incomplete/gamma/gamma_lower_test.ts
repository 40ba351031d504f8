import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { gamma, gammaLower, gammaUpper } from "../../mod.ts";

testRegions("gamma", gammaLower);

Deno.test("gammaLower() has its edge values", () => {
  assertIdentical(gammaLower(2, 0), 0);
  assertIdentical(gammaLower(0, 2), Infinity);
  assertIdentical(gammaLower(200, Infinity), Infinity);
  assertIdentical(gammaLower(Infinity, 1), 0);
  assertIdentical(gammaLower(Infinity, 2), Infinity);
  assertIdentical(gammaLower(0, 0), NaN);
  assertIdentical(gammaLower(-1, 2), NaN);
  assertIdentical(gammaLower(2, -1), NaN);
});

Deno.test("gammaLower() and gammaUpper() add up to Γ", () => {
  forAll([reals(1e-300, 171), reals(0, 300)], (a, x) => {
    assertWithin(gammaLower(a, x) + gammaUpper(a, x), gamma(a), BOUND.B);
    assertWithin(gammaLower(a, Infinity), gamma(a), BOUND.B);
  });
});
