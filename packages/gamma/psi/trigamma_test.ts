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
import { type Complex, trigamma } from "../mod.ts";

testRegions("gamma", trigamma);

Deno.test("trigamma() has its edge values", () => {
  for (const x of [0, -0, -3, -1e300, 1e-200, -5e-324]) assertIdentical(trigamma(x), Infinity);
  for (const x of [NaN, -Infinity]) assertIdentical(trigamma(x), NaN);
  assertIdentical(trigamma(Infinity), 0);
  assertIdentical(trigamma({ re: -3, im: 0 }), { re: Infinity, im: 0 });
});

Deno.test("trigamma() holds at a large negative argument", () => {
  assertWithin(trigamma(-5003.5), 9.869404560962126, BOUND.A);
});

Deno.test("trigamma() obeys the recurrence", () => {
  forAll([reals(0.01, 1e6).map(Math.fround)], (x) => {
    assertWithin(trigamma(x + 1) + 1 / (x * x), trigamma(x), 4);
  });
});

Deno.test("trigamma() is the real function on the axis, and commutes with conjugation", () => {
  forAll([complexes(20)], ({ re, im }) => {
    assertConjugates(trigamma, { re, im });
    assertIdentical(trigamma({ re, im: 0 }), { re: trigamma(re), im: 0 });
  });
});

Deno.test("trigamma() has the type of its argument", () => {
  const ofReals = [1].map(trigamma), ofComplexes = [{ re: 1, im: 1 }].map(trigamma);
  const ofEither = trigamma(1 as number | Complex);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
  assertType<IsExact<typeof ofEither, number | Complex>>(true);
});
