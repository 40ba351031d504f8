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
import { type Complex, factorialExact, gamma } from "../mod.ts";

testRegions("gamma", gamma);

Deno.test("gamma() is correctly rounded at every whole number", () => {
  for (let n = 1; n <= 172; n++) assertIdentical(gamma(n), Number(factorialExact(n - 1)));
});

Deno.test("gamma() has its edge values", () => {
  const edges = [
    [0, Infinity],
    [-0, -Infinity],
    [5e-324, Infinity],
    [171.63, Infinity],
    [Infinity, Infinity],
    [-200.5, -0],
    [-201.5, 0],
  ];
  for (const [x, want] of edges) assertIdentical(gamma(x), want);
  for (const x of [NaN, -1, -3, -1e300, -Infinity]) assertIdentical(gamma(x), NaN);
  assertIdentical(gamma({ re: -3, im: 0 }), { re: Infinity, im: 0 });
  assertIdentical(gamma({ re: 1, im: Infinity }), { re: 0, im: 0 });
  assertIdentical(gamma({ re: -Infinity, im: 1 }), { re: 0, im: 0 });
});

Deno.test("gamma() reflects, and does not overflow on the way", () => {
  const want = { re: -0.131096144111857, im: -6.373777121238858e-5 };
  assertWithin(gamma({ re: -4.242, im: 0.0001 }), want, BOUND.C16);
  assertIdentical(gamma(170), 4.269068009004705e304);
});

Deno.test("gamma() keeps the finite part beside an overflow next to a pole", () => {
  const { re, im } = gamma({ re: -1, im: 1e-310 });
  assertWithin(re, 0.5772156649015329 - 1, 1000);
  assertIdentical(im, Infinity);
});

Deno.test("gamma() obeys Γ(x + 1) = xΓ(x)", () => {
  forAll([reals(-165, 170)], (rough) => {
    const x = rough + 256 - 256;
    if (!Number.isInteger(x)) assertWithin(gamma(x + 1), x * gamma(x), 4);
  });
});

Deno.test("gamma() obeys |Γ(½ + iy)|² = π/cosh πy", () => {
  forAll([reals(-1, 1)], (y) => {
    const { re, im } = gamma({ re: 0.5, im: y });
    assertWithin(re * re + im * im, Math.PI / Math.cosh(Math.PI * y), 32);
  });
});

Deno.test("gamma() has the type of its argument", () => {
  const ofReals = [1].map(gamma), ofComplexes = [{ re: 1, im: 1 }].map(gamma);
  const ofEither = gamma(1 as number | Complex);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
  assertType<IsExact<typeof ofEither, number | Complex>>(true);
});

Deno.test("gamma() commutes with conjugation", () => {
  forAll([complexes(200)], (z) => assertConjugates(gamma, z));
});

Deno.test("gamma() is the real function on the positive axis", () => {
  forAll([reals(0, 200)], (x) => assertIdentical(gamma({ re: x, im: 0 }), { re: gamma(x), im: 0 }));
});

Deno.test("gamma() keeps NaN in either part", () => {
  for (const x of [NaN, 0, 1, -1, Infinity, -Infinity]) {
    assertIdentical(gamma({ re: x, im: NaN }), { re: NaN, im: NaN });
    assertIdentical(gamma({ re: NaN, im: x }), { re: NaN, im: NaN });
  }
});
