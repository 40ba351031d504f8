import { assertEquals } from "@std/assert";
import { assertIdentical, assertWithin, forAll, reals, testRegions } from "@specfun/testing";
import { harmonic } from "../mod.ts";

testRegions("zeta", harmonic);

Deno.test("harmonic() has its edge values", () => {
  assertIdentical(harmonic(0), 0);
  assertIdentical(harmonic(-0), -0);
  assertEquals([Infinity, -Infinity, -1, -2, -1e300].map(harmonic), [Infinity, NaN, NaN, NaN, NaN]);
  assertIdentical(harmonic({ re: -3, im: 0 }), { re: Infinity, im: 0 });
});

Deno.test("harmonic() gives the first harmonic numbers correctly rounded", () => {
  for (let n = 1, numerator = 1, denominator = 1; n < 18; n++) {
    assertIdentical(harmonic(n), numerator / denominator);
    numerator = numerator * (n + 1) + denominator;
    denominator *= n + 1;
  }
});

Deno.test("harmonic() obeys its recurrence", () => {
  forAll([reals(1, 1000), reals(-20, 20)], (re, im) => {
    assertWithin(harmonic(re - 1) + 1 / re, harmonic(re), 3);
    const before = harmonic({ re: re - 1, im }), norm = re * re + im * im;
    assertWithin({ re: before.re + re / norm, im: before.im - im / norm }, harmonic({ re, im }), 8);
  });
});
