import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { digamma, invDigamma } from "../mod.ts";

testRegions("gamma", invDigamma);

Deno.test("invDigamma() has its edge values", () => {
  const cases = [[710, Infinity], [Infinity, Infinity], [-Infinity, 0], [NaN, NaN]];
  for (const [y, want] of cases) assertIdentical(invDigamma(y), want);
});

Deno.test("invDigamma() undoes digamma()", () => {
  forAll([reals(1e-100, 1e4)], (x) => assertWithin(invDigamma(digamma(x)), x, BOUND.B));
});
