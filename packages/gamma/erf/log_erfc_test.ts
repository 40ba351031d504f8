import { assertIdentical, assertWithin, forAll, reals, testRegions } from "@specfun/testing";
import { erfc, logErfc } from "./mod.ts";

testRegions("gamma", logErfc);

Deno.test("logErfc() has its edge values", () => {
  assertIdentical(logErfc(0), 0);
  assertIdentical(logErfc(Infinity), -Infinity);
  assertIdentical(logErfc(1.4e154), -Infinity);
  assertIdentical(logErfc(-Infinity), Math.LN2);
  assertIdentical(logErfc(NaN), NaN);
});

Deno.test("logErfc() is the logarithm of erfc", () => {
  forAll([reals(-7, 26)], (x) => assertWithin(logErfc(x), Math.log(erfc(x)), 4, 1));
});
