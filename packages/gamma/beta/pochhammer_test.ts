import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { pochhammer } from "../mod.ts";

testRegions("gamma", pochhammer);

Deno.test("pochhammer() has its edge values", () => {
  const cases = [
    [0, 0, 1],
    [-3, 4, 0],
    [-3, 0.5, 0],
    [-3, 3, -6],
    [0, -1, -1],
    [1, -1, NaN],
    [0.5, -1.5, NaN],
    [1.5, -1, 2],
    [1e308, 1e308, Infinity],
    [-0.5, 1e15, -Infinity],
    [Infinity, 0, 1],
    [Infinity, -1, 0],
    [-Infinity, 3, -Infinity],
    [-Infinity, 0.5, NaN],
    [2, Infinity, Infinity],
    [NaN, 0, NaN],
    [1, NaN, NaN],
  ];
  for (const [x, n, want] of cases) assertIdentical(pochhammer(x, n), want);
});

Deno.test("pochhammer() is exact below 2^53", () => {
  forAll([reals(-16, 16)], (exponent) => {
    const x = Math.sign(exponent) * Math.round(10 ** Math.abs(exponent));
    for (let n = 0, want = 1; n < 20 && Math.abs(want) < 2 ** 53; want *= x + n++) {
      assertWithin(pochhammer(x, n), want, 0);
    }
  });
});

Deno.test("pochhammer() takes two half steps for a whole one", () => {
  forAll([reals(0.01, 1e7).map(Math.fround)], (x) => {
    assertWithin(pochhammer(x, 0.5) * pochhammer(x + 0.5, 0.5), x, BOUND.B);
  });
});
