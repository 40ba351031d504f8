import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { boseEinstein } from "../mod.ts";

testRegions("polylog", boseEinstein);

Deno.test("boseEinstein() has its edge values", () => {
  assertIdentical(boseEinstein(NaN, -1), NaN);
  assertIdentical(boseEinstein(1, NaN), NaN);
  assertIdentical(boseEinstein(1, 5e-324), NaN);
  assertIdentical(boseEinstein(-1.5, 1), NaN);
  assertIdentical(boseEinstein(0, 0), Infinity);
  assertIdentical(boseEinstein(-0.5, -0), Infinity);
  assertIdentical(boseEinstein(1e-300, 0), 1 / 1e-300);
  assertIdentical(boseEinstein(0.5, -Infinity), 0);
  assertIdentical(boseEinstein(-1, Infinity), -1);
  for (const j of [-1e3, -1e15, -1e20, -1e300]) assertIdentical(boseEinstein(j, -1), Infinity);
});

Deno.test("boseEinstein() has its closed forms", () => {
  assertWithin(boseEinstein(1, 0), Math.PI ** 2 / 6, BOUND.B);
  forAll([reals(1e-300, 0.5)], (x) => {
    assertWithin(boseEinstein(0, -x), -Math.log(-Math.expm1(-x)), BOUND.B);
    assertWithin(boseEinstein(-1, -x), 1 / Math.expm1(x), BOUND.B);
    assertWithin(boseEinstein(-1, x), 1 / Math.expm1(-x), BOUND.B);
  });
});
