import { assertIdentical, assertWithin, BOUND, testRegions } from "@specfun/testing";
import { logFactorial, logGamma } from "../mod.ts";

testRegions("gamma", logFactorial);

Deno.test("logFactorial() is logGamma(n + 1), at its seams too", () => {
  for (const n of [2, 170, 255, 256, 2 ** 31 - 2, 2 ** 31 - 1, 2 ** 31]) {
    assertWithin(logFactorial(n), logGamma(n + 1), BOUND.A);
  }
});

Deno.test("logFactorial() has its edge values", () => {
  for (const n of [-0, 0, 1]) assertIdentical(logFactorial(n), 0);
  for (const n of [1e306, Infinity]) assertIdentical(logFactorial(n), Infinity);
  for (const n of [NaN, -1, 0.5, 1000.5, -Infinity]) assertIdentical(logFactorial(n), NaN);
});
