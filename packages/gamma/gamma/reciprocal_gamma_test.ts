import { assertType, type IsExact } from "@std/testing/types";
import {
  assertConjugates,
  assertIdentical,
  assertWithin,
  complexes,
  forAll,
  reals,
  testRegions,
} from "@specfun/testing";
import { type Complex, gamma, reciprocalGamma } from "../mod.ts";

testRegions("gamma", reciprocalGamma);

Deno.test("reciprocalGamma() has its edge values", () => {
  const edges = [
    [0, 0],
    [-0, -0],
    [5e-324, 5e-324],
    [-3, 0],
    [-1e300, 0],
    [1, 1],
    [2, 1],
    [300, 0],
    [Infinity, 0],
    [-200.5, -Infinity],
    [-201.5, Infinity],
    [-Infinity, NaN],
    [NaN, NaN],
  ];
  for (const [x, want] of edges) assertIdentical(reciprocalGamma(x), want);
  assertIdentical(reciprocalGamma({ re: -3, im: 0 }), { re: 0, im: 0 });
});

Deno.test("reciprocalGamma() undoes gamma()", () => {
  forAll([reals(-165, 170)], (x) => {
    if (Number.isFinite(gamma(x))) assertWithin(reciprocalGamma(x) * gamma(x), 1, 3);
  });
});

Deno.test("reciprocalGamma() has the type of its argument", () => {
  const ofReals = [1].map(reciprocalGamma), ofComplexes = [{ re: 1, im: 1 }].map(reciprocalGamma);
  const ofEither = reciprocalGamma(1 as number | Complex);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
  assertType<IsExact<typeof ofEither, number | Complex>>(true);
});

Deno.test("reciprocalGamma() commutes with conjugation", () => {
  forAll([complexes(200)], (z) => assertConjugates(reciprocalGamma, z));
});

Deno.test("reciprocalGamma() is the real function on the positive axis", () => {
  forAll(
    [reals(0, 200)],
    (x) => assertIdentical(reciprocalGamma({ re: x, im: 0 }), { re: reciprocalGamma(x), im: 0 }),
  );
});

Deno.test("reciprocalGamma() keeps NaN in either part", () => {
  for (const x of [NaN, 0, 1, -1, Infinity, -Infinity]) {
    assertIdentical(reciprocalGamma({ re: x, im: NaN }), { re: NaN, im: NaN });
    assertIdentical(reciprocalGamma({ re: NaN, im: x }), { re: NaN, im: NaN });
  }
});
