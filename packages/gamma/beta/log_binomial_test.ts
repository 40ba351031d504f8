import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { binomial, logBinomial } from "../mod.ts";

testRegions("gamma", logBinomial);

Deno.test("logBinomial() has its edge values", () => {
  const cases = [
    [5, 0, 0],
    [5.5, 5.5, 0],
    [-1, 7, 0],
    [3, 5, -Infinity],
    [-3, 0.5, Infinity],
    [Infinity, 2, Infinity],
    [NaN, 0, NaN],
    [1, NaN, NaN],
  ];
  for (const [n, k, want] of cases) assertIdentical(logBinomial(n, k), want);
});

Deno.test("logBinomial() loses nothing to large log-gammas", () => {
  assertWithin(logBinomial(1e20, 100), 4241.430810432528, BOUND.B);
});

Deno.test("logBinomial() leaves k = 0 with the slope of a harmonic number", () => {
  assertWithin(logBinomial(3, 1e-200), 11 / 6 * 1e-200, BOUND.B);
  assertWithin(logBinomial(1e-50, 1e-200), Math.PI ** 2 / 6 * 1e-250, BOUND.B);
});

Deno.test("logBinomial() is the logarithm of |binomial()|", () => {
  forAll([reals(0.01, 300), reals(-50, 50)], (n, k) => {
    assertWithin(logBinomial(n, k), Math.log(Math.abs(binomial(n, k))), BOUND.B, 1);
  });
});

Deno.test("logBinomial() keeps its digits next to k = n where its slope nearly vanishes", () => {
  assertWithin(
    logBinomial(-4.681070561492405, -4.681070559516051),
    -3.1124495200317503e-12,
    BOUND.B,
  );
});
