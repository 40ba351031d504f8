import { assert } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import type { Complex } from "@specfun/constants/complex";
import { erf } from "./mod.ts";

testRegions("gamma", erf);

Deno.test("erf() has its edge values", () => {
  assertIdentical(erf(0), 0);
  assertIdentical(erf(-0), -0);
  assertIdentical(erf(Infinity), 1);
  assertIdentical(erf(-Infinity), -1);
  assertIdentical(erf(NaN), NaN);
  assertIdentical(erf(5e-324), 5e-324);
  assertIdentical(erf({ re: Infinity, im: 3 }), { re: 1, im: 0 });
  assertIdentical(erf({ re: 0, im: -Infinity }), { re: 0, im: -Infinity });
  assertIdentical(erf({ re: 1, im: Infinity }), { re: NaN, im: NaN });
});

Deno.test("erf() gives no spurious NaN at 1 + 1.5i", () => {
  const want = { re: 1.8468330146085419, im: -0.7013604642514806 };
  assertWithin(erf({ re: 1, im: 1.5 }), want, BOUND.C16);
});

Deno.test("erf() is odd, and at most 1", () => {
  forAll([reals(0, 7)], (x) => {
    assertIdentical(erf(-x), -erf(x));
    assert(erf(x) <= 1);
  });
});

Deno.test("erf() keeps a finite real part beside an imaginary one that overflows", () => {
  const { re, im } = erf({ re: 1e-300, im: 30 });
  assertWithin(re, 2 / Math.sqrt(Math.PI) * (1e-300 * Math.exp(450)) * Math.exp(450), 8);
  assertIdentical(im, Infinity);
});

Deno.test("erf() has the type of its argument", () => {
  const ofReals = [1].map(erf), ofComplexes = [{ re: 1, im: 1 }].map(erf);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
});
