import {
  assertConjugates,
  assertIdentical,
  assertWithin,
  BOUND,
  complexes,
  forAll,
  reals,
  testRegions,
} from "@specfun/testing";
import { assertType, type IsExact } from "@std/testing/types";
import { type Complex, rogers } from "../mod.ts";

testRegions("polylog", rogers);

Deno.test("rogers() has its edge values", () => {
  assertIdentical(rogers(1), 1);
  assertIdentical(rogers(0), 0);
  assertIdentical(rogers(-0), -0);
  assertIdentical(rogers(-5e-324), NaN);
  assertIdentical(rogers(2), NaN);
  assertIdentical(rogers(NaN), NaN);
});

Deno.test("rogers() has its closed forms, on the cuts too", () => {
  assertWithin(rogers(0.5), 0.5, BOUND.A);
  for (const side of [1, -1]) {
    const im = side * 3 * Math.LN2 / Math.PI;
    assertWithin(rogers({ re: 2, im: side * 0 }), { re: 1.5, im }, BOUND.C16);
    assertWithin(rogers({ re: -1, im: side * 0 }), { re: -0.5, im }, BOUND.C16);
  }
  assertIdentical(rogers({ re: Infinity, im: -0 }), { re: 2, im: -Infinity });
});

Deno.test("rogers() obeys Abel's duplication formula", () => {
  forAll([reals(1e-100, 0.9)], (x) => {
    assertWithin(rogers(x * x) / 2 + rogers(x / (1 + x)), rogers(x), 8);
  });
});

Deno.test("rogers() commutes with conjugation", () => {
  forAll([complexes(10)], (z) => assertConjugates(rogers, z));
});

Deno.test("rogers() has the type of its argument", () => {
  const ofReals = [1].map(rogers), ofComplexes = [{ re: 1, im: 1 }].map(rogers);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
});
