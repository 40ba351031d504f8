import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { clausenCl } from "../mod.ts";

testRegions("polylog", clausenCl);

Deno.test("clausenCl() has its edge values", () => {
  assertIdentical(clausenCl(2, Infinity), NaN);
  assertIdentical(clausenCl(2, NaN), NaN);
  assertIdentical(clausenCl(2.5, 1), NaN);
  assertIdentical(clausenCl(Infinity, 1), NaN);
  assertIdentical(clausenCl(2, -0), -0);
  assertIdentical(clausenCl(1, 0), Infinity);
  assertIdentical(clausenCl(0, -0), -Infinity);
  assertIdentical(clausenCl(-1, 0), -Infinity);
  assertIdentical(clausenCl(-1e15, 1), Infinity);
});

Deno.test("clausenCl() has its closed forms", () => {
  assertWithin(clausenCl(2, Math.PI / 2), 0.915965594177219, BOUND.B);
  assertWithin(clausenCl(2, Math.PI), Math.LN2 * Math.sin(Math.PI), BOUND.B);
  assertWithin(clausenCl(3, 0), 1.2020569031595942, BOUND.B);
  assertWithin(clausenCl(-1, 1), -0.25 / Math.sin(0.5) ** 2, BOUND.B);
});

Deno.test("clausenCl() is odd for even n, and even for odd n", () => {
  forAll([reals(-8, 30), reals(1e-9, 1e9)], (order, theta) => {
    const n = Math.round(order), sign = n % 2 === 0 ? -1 : 1;
    assertWithin(clausenCl(n, -theta), sign * clausenCl(n, theta), 0);
  });
});

Deno.test("clausenCl() obeys the duplication formula", () => {
  forAll([reals(0.5, 3)], (theta) => {
    const halves = clausenCl(2, theta) - clausenCl(2, Math.PI - theta);
    assertWithin(clausenCl(2, 2 * theta), 2 * halves, BOUND.B, 1);
  });
});
