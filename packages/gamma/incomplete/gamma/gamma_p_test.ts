import { assertIdentical, assertWithin, forAll, reals, testRegions } from "@specfun/testing";
import { gammaP, gammaQ } from "../../mod.ts";

testRegions("gamma", gammaP);

Deno.test("gammaP() has its edge values", () => {
  assertIdentical(gammaP(0, 2), 1);
  assertIdentical(gammaP(2, 0), 0);
  assertIdentical(gammaP(2, -0), 0);
  assertIdentical(gammaP(2, Infinity), 1);
  assertIdentical(gammaP(Infinity, 2), 0);
  assertIdentical(gammaP(0, 0), NaN);
  assertIdentical(gammaP(Infinity, Infinity), NaN);
  assertIdentical(gammaP(-1, 2), NaN);
  assertIdentical(gammaP(2, -1), NaN);
  assertIdentical(gammaP(NaN, 0.3), NaN);
});

Deno.test("gammaP() rounds P(11, 9) correctly", () => {
  assertIdentical(gammaP(11, 9), 0.29401167965948816);
});

Deno.test("gammaP() is 1 where its series would overflow", () => {
  assertIdentical(gammaP(4.5, 5302.5), 1);
});

Deno.test("gammaP() and gammaQ() add up to 1", () => {
  forAll([reals(1e-300, 300), reals(0, 400)], (a, x) => {
    assertWithin(gammaP(a, x) + gammaQ(a, x), 1, 2);
  });
});
