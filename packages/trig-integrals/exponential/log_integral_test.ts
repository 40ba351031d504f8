import { assertIdentical, assertWithin, forAll, reals, testRegions } from "@specfun/testing";
import { expIntegralEi, logIntegral } from "../mod.ts";

testRegions("trig-integrals", logIntegral);

Deno.test("logIntegral() has its edge values", () => {
  assertIdentical(logIntegral(0), 0);
  assertIdentical(logIntegral(5e-324), -0);
  assertIdentical(logIntegral(1), -Infinity);
  assertIdentical(logIntegral(Infinity), Infinity);
  for (const x of [NaN, -1, -Infinity]) assertIdentical(logIntegral(x), NaN);
});

Deno.test("logIntegral() obeys li(e^x) = Ei(x)", () => {
  forAll([reals(1, 700)], (x) => assertWithin(logIntegral(Math.exp(x)), expIntegralEi(x), 8));
});
