import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { gammaP, invGammaP } from "../../mod.ts";

testRegions("gamma", invGammaP);

Deno.test("invGammaP() has its edge values", () => {
  assertIdentical(invGammaP(2, 0), 0);
  assertIdentical(invGammaP(2, 1), Infinity);
  assertIdentical(invGammaP(0, 0.5), 0);
  assertIdentical(invGammaP(Infinity, 0.5), Infinity);
  assertIdentical(invGammaP(1e-5, 0.5), 0);
  assertIdentical(invGammaP(-1, 0.5), NaN);
  assertIdentical(invGammaP(2, 1.5), NaN);
  assertIdentical(invGammaP(2, NaN), NaN);
});

Deno.test("invGammaP() holds for a large shape", () => {
  assertWithin(invGammaP(1e7, 0.75), 10002132.742142422, BOUND.B);
});

Deno.test("invGammaP() undoes gammaP()", () => {
  forAll([reals(1, 100), reals(0.01, 1)], (a, ratio) => {
    assertWithin(invGammaP(a, gammaP(a, a * ratio)), a * ratio, BOUND.B);
  });
});
