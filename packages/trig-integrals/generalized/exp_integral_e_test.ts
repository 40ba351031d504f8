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
import { type Complex, expIntegralE } from "../mod.ts";

testRegions("trig-integrals", expIntegralE);

Deno.test("expIntegralE() holds next to a whole order, at a negative one and on the cut", () => {
  assertWithin(expIntegralE(1.001, 2.94), 0.01408195478501097, BOUND.B);
  assertWithin(expIntegralE(-9.4, 12.2), 1.196754449584895e-6, BOUND.B);
  const want = { re: -15.62328702434086, im: -10.995574287564276 };
  assertWithin(expIntegralE(2, { re: -3.5, im: 0 }), want, BOUND.D);
  assertWithin(expIntegralE(2, { re: -3.5, im: -0 }), { ...want, im: -want.im }, BOUND.D);
});

Deno.test("expIntegralE() has its edge values", () => {
  for (
    const [nu, x, want] of [
      [3, 0, 0.5],
      [1, 0, Infinity],
      [0.5, -0, Infinity],
      [0, -0, -Infinity],
      [-1, -0, Infinity],
      [2, Infinity, 0],
      [Infinity, 1, 0],
      [-Infinity, 1, Infinity],
      [-2, -Infinity, -Infinity],
      [1, -1, NaN],
      [-0.5, -1, NaN],
      [NaN, 0, NaN],
      [0, NaN, NaN],
      [-200, 1, Infinity],
      [-1e15, 1e15, 0],
      [-1e300, 1e299, Infinity],
    ]
  ) assertIdentical(expIntegralE(nu, x), want);
  assertWithin(expIntegralE({ re: 2, im: 1 }, 0), { re: 0.5, im: -0.5 }, 1);
  assertIdentical(expIntegralE({ re: 1, im: 1 }, 0), { re: NaN, im: NaN });
  assertWithin(expIntegralE(1e15, 1), Math.exp(-1) / 1e15, BOUND.B);
});

Deno.test("expIntegralE() keeps a finite part beside one that overflows", () => {
  assertWithin(expIntegralE(2, { re: -800, im: 0 }).im, -800 * Math.PI, BOUND.B);
  assertIdentical(expIntegralE(2, { re: -800, im: 0 }).re, -Infinity);
  // E_-2(z) = 2/z³ - 1/3 + …, and E_0(z) = 1/z - 1 + ….
  for (const [nu, im, want] of [[-2, 1e-110, -1 / 3], [0, 1e-310, -1]]) {
    assertWithin(expIntegralE(nu, { re: 0, im }), { re: want, im: nu ? Infinity : -Infinity }, 0);
    assertWithin(expIntegralE(nu, { re: 0, im }).re, want, BOUND.B);
  }
  assertWithin(expIntegralE(-2, { re: 1e-250, im: 1e-110 }).re, -6e190, BOUND.D);
});

Deno.test("expIntegralE() overflows in both parts far along the cut, unless it is real there", () => {
  assertIdentical(expIntegralE({ re: 1, im: 1 }, -1e200), { re: -Infinity, im: -Infinity });
  assertIdentical(expIntegralE(1, { re: -1e200, im: 1e-300 }), { re: -Infinity, im: Infinity });
  assertIdentical(expIntegralE(-1, { re: -1e200, im: 0 }), { re: -Infinity, im: 0 });
});

Deno.test("expIntegralE() gives the exact zeros of a whole order", () => {
  assertWithin(expIntegralE(-1, -1), 0, 0);
  assertWithin(expIntegralE(-2, { re: -1, im: 1 }), { re: 0, im: 0 }, 1, 1e-10);
});

Deno.test("expIntegralE() holds at x = -ν, where the fraction's first denominator is 0", () => {
  const byRecurrence = (Math.exp(-200) + 200 * expIntegralE(-199, 200)) / 200;
  assertWithin(expIntegralE(-200, 200), byRecurrence, BOUND.B);
});

Deno.test("expIntegralE() obeys its recurrence in the order", () => {
  forAll([reals(0, 50), reals(1e-3, 50)], (a, x) => {
    const nu = (a + 1) - 1;
    assertWithin(nu * expIntegralE(nu + 1, x) + x * expIntegralE(nu, x), Math.exp(-x), BOUND.B);
  });
});

Deno.test("expIntegralE() commutes with conjugation, and is real on the positive axis", () => {
  forAll([complexes(10), complexes(50)], (nu, z) => {
    assertConjugates(expIntegralE, nu, z);
    const x = Math.abs(z.re);
    assertIdentical(expIntegralE(nu.re, { re: x, im: 0 }), { re: expIntegralE(nu.re, x), im: 0 });
  });
});

Deno.test("expIntegralE() has the type of its arguments", () => {
  const z = { re: 1, im: 1 };
  const real = expIntegralE(1, 1), mixed = [expIntegralE(z, 1), expIntegralE(1, z)];
  assertType<IsExact<typeof real, number>>(true);
  assertType<IsExact<typeof mixed, Complex[]>>(true);
});
