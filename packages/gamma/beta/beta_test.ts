import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { beta } from "../mod.ts";

testRegions("gamma", beta);

Deno.test("beta() has its edge values", () => {
  const cases = [
    [0, 2, Infinity],
    [2, -0, -Infinity],
    [0, -0, NaN],
    [-3, 0.5, NaN],
    [-3, 4, NaN],
    [-2, -2, NaN],
    [-0.5, -1.5, 0],
    [-2, 2, 0.5],
    [Infinity, 2, 0],
    [Infinity, -0.5, -Infinity],
    [-Infinity, 2, NaN],
    [1e308, 1e308, 0],
    [NaN, 1, NaN],
    [0, NaN, NaN],
  ];
  for (const [a, b, want] of cases) assertIdentical(beta(a, b), want);
});

Deno.test("beta() is symmetric, and B(a, 2) = 1/(a(a + 1))", () => {
  forAll([reals(-300, 300), reals(-300, 300)], (a, b) => assertWithin(beta(a, b), beta(b, a), 1));
  forAll([reals(1e-300, 1e150)], (a) => assertWithin(beta(a, 2), 1 / (a * (a + 1)), BOUND.B));
});

Deno.test("beta() sees a sum that only rounds to a pole", () => {
  assertWithin(beta(-3 + 2 ** -51, -(2 ** -51) * (1 - 2 ** -52)), -0.5, BOUND.B);
});
