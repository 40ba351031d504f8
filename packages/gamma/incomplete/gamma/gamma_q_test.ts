import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { erfc, gammaQ } from "../../mod.ts";

testRegions("gamma", gammaQ);

Deno.test("gammaQ() has its edge values", () => {
  assertIdentical(gammaQ(0, 2), 0);
  assertIdentical(gammaQ(2, 0), 1);
  assertIdentical(gammaQ(1, Infinity), 0);
  assertIdentical(gammaQ(Infinity, 2), 1);
  assertIdentical(gammaQ(0, 0), NaN);
  assertIdentical(gammaQ(-1, 2), NaN);
  assertIdentical(gammaQ(2, NaN), NaN);
});

Deno.test("gammaQ() keeps its digits where 1 - P cancels and where Γ(a) overflows", () => {
  assertWithin(gammaQ(0.0001, 0.9901), 2.2308495401268375e-5, BOUND.B);
  assertWithin(gammaQ(1755, 4.4e-11), 1, BOUND.B);
});

Deno.test("gammaQ() of shape 1 is the exponential", () => {
  forAll([reals(0, 745)], (x) => assertWithin(gammaQ(1, x), Math.exp(-x), BOUND.B));
});

Deno.test("gammaQ() of shape 1/2 is erfc", () => {
  forAll(
    [reals(0, 27).map(Math.fround)],
    (z) => assertWithin(gammaQ(0.5, z * z), erfc(z), BOUND.B),
  );
});
