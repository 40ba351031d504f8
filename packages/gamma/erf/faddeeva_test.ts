import { assertType, type IsExact } from "@std/testing/types";
import {
  assertIdentical,
  assertWithin,
  complexes,
  forAll,
  reals,
  testRegions,
} from "@specfun/testing";
import type { Complex } from "@specfun/constants/complex";
import { dawson, faddeeva } from "./mod.ts";

testRegions("gamma", faddeeva);

Deno.test("faddeeva() has its edge values", () => {
  assertIdentical(faddeeva(0), { re: 1, im: 0 });
  assertIdentical(faddeeva(Infinity), { re: 0, im: 0 });
  assertIdentical(faddeeva(NaN), { re: NaN, im: NaN });
  assertIdentical(faddeeva({ re: 1, im: Infinity }), { re: 0, im: 0 });
  assertIdentical(faddeeva({ re: 0, im: -Infinity }), { re: Infinity, im: 0 });
  assertIdentical(faddeeva({ re: 1, im: -Infinity }), { re: NaN, im: NaN });
});

Deno.test("faddeeva() is e^(-x²) + (2i/√π) F(x) on the real axis, in each part", () => {
  forAll([reals(0.01, 40)], (any) => {
    const x = Math.fround(any), { re, im } = faddeeva(x);
    assertWithin(re, Math.exp(-x * x), 16);
    assertWithin(im, 2 / Math.sqrt(Math.PI) * dawson(x), 32);
  });
});

Deno.test("faddeeva() keeps the digits of the Voigt profile's far wings", () => {
  forAll([reals(1e3, 1e6), reals(1e-200, 1e-6)], (x, y) => {
    const wing = y / (Math.sqrt(Math.PI) * x * x) * (1 + 1.5 / x ** 2 + 3.75 / x ** 4);
    assertWithin(faddeeva({ re: x, im: y }).re, wing, 16);
  });
});

Deno.test("faddeeva() has w(-conj z) = conj w(z)", () => {
  forAll([complexes(40)], (z) => {
    const { re, im } = faddeeva(z);
    assertIdentical(faddeeva({ re: -z.re, im: z.im }), { re, im: -im });
  });
});

Deno.test("faddeeva() has the type of its argument", () => {
  const ofReals = [1].map(faddeeva), ofComplexes = [{ re: 1, im: 1 }].map(faddeeva);
  assertType<IsExact<typeof ofReals, Complex[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
});
