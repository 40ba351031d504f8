import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { clausenSl } from "../mod.ts";

testRegions("polylog", clausenSl);

Deno.test("clausenSl() has its edge values", () => {
  assertIdentical(clausenSl(2, -Infinity), NaN);
  assertIdentical(clausenSl(NaN, 1), NaN);
  assertIdentical(clausenSl(0.5, 1), NaN);
  assertIdentical(clausenSl(1, 0), 0);
  assertIdentical(clausenSl(1, -5e-324), -Math.PI / 2);
  assertIdentical(clausenSl(3, -0), -0);
  assertIdentical(clausenSl(0, 1), -0.5);
  assertIdentical(clausenSl(-3, 1), 0);
});

Deno.test("clausenSl() is a polynomial from 0 to 2π", () => {
  forAll([reals(1e-300, 6.28)], (theta) => {
    const t = Math.PI - theta;
    assertWithin(clausenSl(1, theta), t / 2, BOUND.B, 1);
    assertWithin(clausenSl(2, theta), t * t / 4 - Math.PI ** 2 / 12, BOUND.B, 1);
  });
});
