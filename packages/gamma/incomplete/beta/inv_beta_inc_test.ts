import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { betaInc, invBetaInc } from "../../mod.ts";

testRegions("gamma", invBetaInc);

Deno.test("invBetaInc() has its edge values", () => {
  assertIdentical(invBetaInc(2, 3, 0), 0);
  assertIdentical(invBetaInc(2, 3, 1), 1);
  assertIdentical(invBetaInc(0, 3, 0.5), 0);
  assertIdentical(invBetaInc(2, 0, 0.5), 1);
  assertIdentical(invBetaInc(1e50, 10, 0.1), 1);
  assertIdentical(invBetaInc(0, 0, 0.5), NaN);
  assertIdentical(invBetaInc(-1, 3, 0.5), NaN);
  assertIdentical(invBetaInc(2, 3, 1.5), NaN);
  assertIdentical(invBetaInc(2, 3, NaN), NaN);
});

Deno.test("invBetaInc() holds far out in the tails and for large parameters", () => {
  assertWithin(invBetaInc(1, 1, 1e-180), 1e-180, BOUND.B);
  assertWithin(invBetaInc(200, 2, 1e-60), 0.48970503636005447, BOUND.B);
  assertWithin(invBetaInc(75, 66334470, 0.9999999999997369), 2.3436208029823924e-6, BOUND.B);
  assertWithin(invBetaInc(1e11, 1e13, 0.995), 0.009901070347340288, BOUND.B);
});

Deno.test("invBetaInc() finds the median of equal parameters", () => {
  forAll([reals(5e-324, 1.7e308)], (a) => assertWithin(invBetaInc(a, a, 0.5), 0.5, BOUND.B));
});

Deno.test("invBetaInc() undoes betaInc()", () => {
  forAll([reals(1, 100), reals(1, 100), reals(0.01, 1)], (a, b, ratio) => {
    const x = ratio * a / (a + b);
    assertWithin(invBetaInc(a, b, betaInc(a, b, x)), x, BOUND.B);
  });
});
