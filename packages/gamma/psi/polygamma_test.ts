import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, digamma, polygamma, trigamma } from "../mod.ts";

testRegions("gamma", polygamma);

Deno.test("polygamma() has its edge values", () => {
  for (const m of [2, 10, 1e15, 1e308]) {
    assertIdentical(polygamma(m, 0), -Infinity);
    assertIdentical(polygamma(m, -0), Infinity);
    assertIdentical(polygamma(m, -3), NaN);
    assertIdentical(polygamma(m, Infinity), -0);
    assertIdentical(polygamma(m, { re: -3, im: 0 }), { re: Infinity, im: 0 });
  }
  for (const x of [0, -0, -3]) assertIdentical(polygamma(11, x), Infinity);
  for (const m of [-1, 0.5, Infinity, NaN]) {
    assertIdentical(polygamma(m, 1), NaN);
    assertIdentical(polygamma(m, { re: 1, im: 1 }), { re: NaN, im: NaN });
  }
});

Deno.test("polygamma() of orders 0 and 1 is digamma() and trigamma()", () => {
  forAll([reals(-50, 50)], (x) => {
    assertIdentical(polygamma(0, x), digamma(x));
    assertIdentical(polygamma(1, x), trigamma(x));
  });
});

Deno.test("polygamma() of even order has no cotangent term at half-integers", () => {
  for (const m of [2, 8, 10, 100, 1000]) {
    assertWithin(polygamma(m, -367.5), polygamma(m, 368.5), 0);
  }
});

Deno.test("polygamma() is continuous onto the real axis", () => {
  forAll([reals(1, 60).map(Math.round), reals(0.1, 50)], (m, re) => {
    assertWithin(polygamma(m, { re, im: 1e-100 }), { re: polygamma(m, re), im: 0 }, BOUND.B);
  });
});

Deno.test("polygamma() refuses a complex result whose phase is lost", () => {
  assertThrows(() => polygamma(1e22, { re: 1, im: 1 }), RangeError, "range 0 to 1e+21");
  assertWithin(polygamma(1e22, { re: 1e22, im: 1 }), { re: 0, im: 0 }, 0);
});

Deno.test("polygamma() has the type of its argument", () => {
  const ofReals = [1].map((z) => polygamma(2, z)),
    ofComplexes = [{ re: 1, im: 1 }].map((z) => polygamma(2, z));
  const ofEither = polygamma(2, 1 as number | Complex);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
  assertType<IsExact<typeof ofEither, number | Complex>>(true);
});

Deno.test("polygamma() keeps a part finite where symmetry cancels it, beside an overflow", () => {
  for (const re of [-5, -5.5, -(2 ** 31)]) {
    const odd = polygamma(221, { re, im: 0.52 }), even = polygamma(220, { re, im: 0.52 });
    const isFinite = [odd.re, odd.im, even.re, even.im].map(Number.isFinite);
    assertEquals(isFinite, [false, true, true, false]);
  }
});
