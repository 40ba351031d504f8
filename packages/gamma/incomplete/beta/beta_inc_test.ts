import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { betaInc } from "../../mod.ts";

testRegions("gamma", betaInc);

Deno.test("betaInc() has its edge values", () => {
  assertIdentical(betaInc(2, 3, 0), 0);
  assertIdentical(betaInc(2, 3, 1), 1);
  assertIdentical(betaInc(0, 3, 0.5), 1);
  assertIdentical(betaInc(2, 0, 0.5), 0);
  assertIdentical(betaInc(Infinity, 3, 0.5), 0);
  assertIdentical(betaInc(2, Infinity, 0.5), 1);
  assertIdentical(betaInc(1.7e308, 1.7e308, 0.5), 0.5);
  assertIdentical(betaInc(Infinity, 3, 1), 1);
  assertIdentical(betaInc(2, Infinity, 0), 0);
  assertIdentical(betaInc(0, 3, 0), NaN);
  assertIdentical(betaInc(0, 0, 0.5), NaN);
  assertIdentical(betaInc(-1, 3, 0.5), NaN);
  assertIdentical(betaInc(2, 3, 1.5), NaN);
  assertIdentical(betaInc(2, NaN, 0), NaN);
});

Deno.test("betaInc() holds for large parameters, and where the density underflows", () => {
  assertWithin(betaInc(0.1, 4000, 0.2), 1, BOUND.B);
  assertWithin(betaInc(1e5, 1e5, 0.4999), 0.4643650813520244, BOUND.B);
});

Deno.test("betaInc() holds where its continued fraction is longest", () => {
  const first = betaInc(0.5007753378296034, 6873.8766508067765, 0.00007284664585407495);
  const second = betaInc(0.5064295935643042, 6910.835344710845, 0.00007327514831449262);
  assertWithin(first, 0.6825454189439448, BOUND.B);
  assertWithin(second, 0.6816307090801781, BOUND.B);
});

Deno.test("betaInc() is a power for b = 1", () => {
  forAll(
    [reals(1e-300, 500), reals(0, 1)],
    (a, x) => assertWithin(betaInc(a, 1, x), x ** a, BOUND.B),
  );
});

Deno.test("betaInc() is 1/2 in the middle of equal parameters", () => {
  forAll([reals(5e-324, 1.7e308)], (a) => assertWithin(betaInc(a, a, 0.5), 0.5, BOUND.B));
});
