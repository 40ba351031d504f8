import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { invTrigamma, trigamma } from "../mod.ts";

testRegions("gamma", invTrigamma);

Deno.test("invTrigamma() has its edge values", () => {
  const cases = [[0, NaN], [-1, NaN], [5e-324, Infinity], [Infinity, 0], [NaN, NaN]];
  for (const [y, want] of cases) assertIdentical(invTrigamma(y), want);
});

Deno.test("invTrigamma() undoes trigamma()", () => {
  forAll([reals(1e-100, 1e4)], (x) => assertWithin(invTrigamma(trigamma(x)), x, BOUND.B));
});
