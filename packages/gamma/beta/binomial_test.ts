import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { binomial, binomialExact } from "../mod.ts";

testRegions("gamma", binomial);

Deno.test("binomial() has its edge values", () => {
  const cases = [
    [-3, 2, 6],
    [3, 5, 0],
    [3, -1, 0],
    [0, 0, 1],
    [-3, -3, 1],
    [-3, -5, 6],
    [-3, -1, 0],
    [-3, 0.5, NaN],
    [0.5, 1.5, 0],
    [1e308, 1, 1e308],
    [1e308, 2, Infinity],
    [0, 5e-324, 1],
    [Infinity, 0, 1],
    [Infinity, 2, Infinity],
    [-Infinity, 3, -Infinity],
    [2.5, Infinity, 0],
    [NaN, 0, NaN],
    [1, NaN, NaN],
  ];
  for (const [n, k, want] of cases) assertIdentical(binomial(n, k), want);
});

Deno.test("binomial() does not overflow on the way", () => {
  assertWithin(binomial(1028, 514), 7.156051054877897e307, BOUND.B);
});

Deno.test("binomial() is exact below 2^53", () => {
  const check = (n: number): void => {
    for (let k = 0; k <= n && binomialExact(n, k) < 2n ** 53n; k++) {
      const want = Number(binomialExact(n, k));
      assertIdentical(binomial(n, k), want);
      assertIdentical(binomial(n, n - k), want);
      if (k < n) assertIdentical(binomial(k - n - 1, k), k % 2 === 0 ? want : -want);
    }
  };
  for (let n = 0; n <= 400; n++) check(n);
  forAll([reals(6, 52)], (bits) => check(Math.round(2 ** bits)));
});
