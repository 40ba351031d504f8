import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { beta, logBeta } from "../mod.ts";

testRegions("gamma", logBeta);

Deno.test("logBeta() has its edge values", () => {
  const cases = [
    [1, 1, 0],
    [0, 2, Infinity],
    [-3, 0.5, Infinity],
    [-0.5, -1.5, -Infinity],
    [Infinity, 2, -Infinity],
    [-Infinity, 2, NaN],
    [1.7e308, 1.7e308, -Infinity],
    [NaN, 1, NaN],
    [0, NaN, NaN],
  ];
  for (const [a, b, want] of cases) assertIdentical(logBeta(a, b), want);
});

Deno.test("logBeta() holds with one large argument, and where a + b overflows", () => {
  assertWithin(logBeta(9999991, 11), -162.19463518746457, BOUND.B);
  assertWithin(logBeta(1e308, 1e308), -2 * Math.LN2 * 1e308, BOUND.B);
});

Deno.test("logBeta() is the logarithm of |beta()|", () => {
  forAll([reals(-100, 100), reals(1e-100, 100)], (a, b) => {
    const size = Math.abs(beta(a, b));
    if (size < Infinity) assertWithin(logBeta(a, b), Math.log(size), BOUND.B, 1);
  });
});
