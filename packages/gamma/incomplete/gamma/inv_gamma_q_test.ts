import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { invGammaQ } from "../../mod.ts";

testRegions("gamma", invGammaQ);

Deno.test("invGammaQ() has its edge values", () => {
  assertIdentical(invGammaQ(2, 0), Infinity);
  assertIdentical(invGammaQ(2, 1), 0);
  assertIdentical(invGammaQ(0, 0.5), 0);
  assertIdentical(invGammaQ(Infinity, 0.5), Infinity);
  assertIdentical(invGammaQ(-1, 0.5), NaN);
  assertIdentical(invGammaQ(2, -0.5), NaN);
  assertIdentical(invGammaQ(NaN, 0), NaN);
});

Deno.test("invGammaQ() holds for a tiny shape", () => {
  assertWithin(invGammaQ(1e-20, 7.756625260915455e-21), 0.3593813663804628, BOUND.D);
});

Deno.test("invGammaQ() of shape 1 is a logarithm", () => {
  forAll([reals(5e-324, 0.999)], (q) => assertWithin(invGammaQ(1, q), -Math.log(q), BOUND.B));
});
