import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { betaInc, betaIncComplement } from "../../mod.ts";

testRegions("gamma", betaIncComplement);

Deno.test("betaIncComplement() has its edge values", () => {
  assertIdentical(betaIncComplement(2, 3, 0), 1);
  assertIdentical(betaIncComplement(2, 3, 1), 0);
  assertIdentical(betaIncComplement(0, 3, 0.5), 0);
  assertIdentical(betaIncComplement(2, 0, 0.5), 1);
  assertIdentical(betaIncComplement(2, 0, 1), NaN);
  assertIdentical(betaIncComplement(2, 3, -0.5), NaN);
});

Deno.test("betaIncComplement() is betaInc() seen from the other end", () => {
  forAll([reals(1e-300, 500), reals(1e-300, 500), reals(0.5, 1)], (a, b, x) => {
    assertWithin(betaIncComplement(a, b, x), betaInc(b, a, 1 - x), BOUND.B);
  });
});
