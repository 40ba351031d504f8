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
import { type Complex, gamma, logGamma } from "../mod.ts";

testRegions("gamma", logGamma);

Deno.test("logGamma() has its edge values", () => {
  for (const x of [0, -0, -3, -1e300, 1e306, Infinity]) assertIdentical(logGamma(x), Infinity);
  for (const x of [1, 2]) assertIdentical(logGamma(x), 0);
  for (const x of [NaN, -Infinity]) assertIdentical(logGamma(x), NaN);
  assertIdentical(logGamma({ re: -3, im: 0 }).re, Infinity);
  assertIdentical(logGamma({ re: 1, im: Infinity }), { re: -Infinity, im: Infinity });
});

Deno.test("logGamma() reflects, onto the side of the cut that a zero's sign picks", () => {
  assertWithin(logGamma(-6.5), -6.389634350909333, BOUND.A);
  const re = 0.860047015376481, im = 6.283185307179586;
  assertWithin(logGamma({ re: -1.5, im: 0 }), { re, im: -im }, BOUND.C16);
  assertWithin(logGamma({ re: -1.5, im: -0 }), { re, im }, BOUND.C16);
});

Deno.test("logGamma() is the logarithm of |gamma()|", () => {
  forAll([reals(-165, 170)], (x) => {
    if (Number.isFinite(gamma(x))) assertWithin(logGamma(x), Math.log(Math.abs(gamma(x))), 3, 1);
  });
});

Deno.test("logGamma() obeys log Γ(z + 1) = log Γ(z) + log z, with no multiple of 2πi", () => {
  forAll([reals(-30, 30), reals(1e-3, 30)], (rough, y) => {
    const x = rough + 32 - 32, { re, im } = logGamma({ re: x, im: y });
    const want = { re: re + Math.log(Math.hypot(x, y)), im: im + Math.atan2(y, x) };
    assertWithin(logGamma({ re: x + 1, im: y }), want, BOUND.C16, 4);
  });
});

Deno.test("logGamma() has the type of its argument", () => {
  const ofReals = [1].map(logGamma), ofComplexes = [{ re: 1, im: 1 }].map(logGamma);
  const ofEither = logGamma(1 as number | Complex);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
  assertType<IsExact<typeof ofEither, number | Complex>>(true);
});

Deno.test("logGamma() commutes with conjugation", () => {
  forAll([complexes(200)], (z) => assertConjugates(logGamma, z));
});

Deno.test("logGamma() is the real function on the positive axis", () => {
  forAll(
    [reals(0, 200)],
    (x) => assertIdentical(logGamma({ re: x, im: 0 }), { re: logGamma(x), im: 0 }),
  );
});

Deno.test("logGamma() keeps NaN in either part", () => {
  for (const x of [NaN, 0, 1, -1, Infinity, -Infinity]) {
    assertIdentical(logGamma({ re: x, im: NaN }), { re: NaN, im: NaN });
    assertIdentical(logGamma({ re: NaN, im: x }), { re: NaN, im: NaN });
  }
});
