import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { erf, invErf } from "./mod.ts";

testRegions("gamma", invErf);

Deno.test("invErf() has its edge values", () => {
  assertIdentical(invErf(0), 0);
  assertIdentical(invErf(-0), -0);
  assertIdentical(invErf(1), Infinity);
  assertIdentical(invErf(-1), -Infinity);
  assertIdentical(invErf(1 + 2 ** -52), NaN);
  assertIdentical(invErf(-Infinity), NaN);
  assertIdentical(invErf(NaN), NaN);
});

Deno.test("invErf() does not cancel next to 0", () => {
  assertWithin(invErf(1e-20), 8.86226925452758e-21, BOUND.A);
});

Deno.test("erf() undoes invErf()", () => {
  forAll([reals(-1, 1)], (p) => assertWithin(erf(invErf(p)), p, 4));
});
