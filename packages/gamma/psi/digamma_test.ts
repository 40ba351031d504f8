import { assertType, type IsExact } from "@std/testing/types";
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
import { type Complex, digamma } from "../mod.ts";

testRegions("gamma", digamma);

Deno.test("digamma() has its edge values", () => {
  const cases = [
    [0, -Infinity],
    [-0, Infinity],
    [5e-324, -Infinity],
    [-3, NaN],
    [-1e300, NaN],
    [Infinity, Infinity],
    [-Infinity, NaN],
    [NaN, NaN],
  ];
  for (const [x, want] of cases) assertIdentical(digamma(x), want);
  assertIdentical(digamma({ re: -3, im: -0 }), { re: Infinity, im: -0 });
  assertIdentical(digamma({ re: 1, im: -Infinity }), { re: Infinity, im: -Math.PI / 2 });
  assertIdentical(digamma({ re: Infinity, im: NaN }), { re: NaN, im: NaN });
});

Deno.test("digamma() reflects a large negative argument", () => {
  assertWithin(digamma(-1111111111.1), 30.49746420029827, BOUND.A);
});

Deno.test("digamma() obeys the duplication formula", () => {
  forAll([reals(1, 1e6).map(Math.fround)], (x) => {
    assertWithin((digamma(x) + digamma(x + 0.5)) / 2 + Math.LN2, digamma(2 * x), 4, 1);
  });
});

Deno.test("digamma() is the real function on the axis, and commutes with conjugation", () => {
  forAll([complexes(20)], ({ re, im }) => {
    assertConjugates(digamma, { re, im });
    if (!Number.isInteger(re)) assertIdentical(digamma({ re, im: 0 }), { re: digamma(re), im: 0 });
  });
});

Deno.test("digamma() has the type of its argument", () => {
  const ofReals = [1].map(digamma), ofComplexes = [{ re: 1, im: 1 }].map(digamma);
  const ofEither = digamma(1 as number | Complex);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
  assertType<IsExact<typeof ofEither, number | Complex>>(true);
});
