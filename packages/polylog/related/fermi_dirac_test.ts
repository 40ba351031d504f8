import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { boseEinstein, fermiDirac } from "../mod.ts";

testRegions("polylog", fermiDirac);

Deno.test("fermiDirac() has its edge values", () => {
  assertIdentical(fermiDirac(NaN, 1), NaN);
  assertIdentical(fermiDirac(1, NaN), NaN);
  assertIdentical(fermiDirac(-Infinity, 1), NaN);
  assertIdentical(fermiDirac(0.5, -Infinity), 0);
  assertIdentical(fermiDirac(-0.5, Infinity), Infinity);
  assertIdentical(fermiDirac(-1, Infinity), 1);
  assertIdentical(fermiDirac(-2, Infinity), 0);
  assertIdentical(fermiDirac(-3, 0), 0);
  assertIdentical(fermiDirac(0, 1e300), 1e300);
  assertIdentical(fermiDirac(1e15, 1e15), Infinity);
  assertIdentical(fermiDirac(Infinity, 0), 1);
});

Deno.test("fermiDirac() holds at j = 3/2, x = 20, where a table has had a wrong coefficient", () => {
  assertWithin(fermiDirac(1.5, 20), 546.5630100657602, BOUND.B);
});

Deno.test("fermiDirac() has its closed forms", () => {
  forAll([reals(-700, 700)], (x) => {
    assertWithin(fermiDirac(0, x), Math.log1p(Math.exp(x)), BOUND.B);
    assertWithin(fermiDirac(-1, x), 1 / (1 + Math.exp(-x)), BOUND.B);
    assertWithin(fermiDirac(-2, x), 0.25 / Math.cosh(x / 2) ** 2, BOUND.B);
  });
});

Deno.test("fermiDirac() is a difference of Bose-Einstein integrals", () => {
  forAll([reals(-1, 30), reals(-50, -1)], (j, x) => {
    assertWithin(fermiDirac(j, x), boseEinstein(j, x) - 2 ** -j * boseEinstein(j, 2 * x), BOUND.B);
  });
});
