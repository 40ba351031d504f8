import { assertIdentical, assertWithin, forAll, reals, testRegions } from "@specfun/testing";
import { erfc, invErfc } from "./mod.ts";

testRegions("gamma", invErfc);

Deno.test("invErfc() has its edge values", () => {
  assertIdentical(invErfc(1), 0);
  assertIdentical(invErfc(0), Infinity);
  assertIdentical(invErfc(-0), Infinity);
  assertIdentical(invErfc(2), -Infinity);
  assertIdentical(invErfc(-5e-324), NaN);
  assertIdentical(invErfc(2 + 2 ** -51), NaN);
  assertIdentical(invErfc(Infinity), NaN);
  assertIdentical(invErfc(NaN), NaN);
});

Deno.test("invErfc() undoes erfc()", () => {
  forAll([reals(0.5, 26)], (x) => assertWithin(invErfc(erfc(x)), x, 4));
});
