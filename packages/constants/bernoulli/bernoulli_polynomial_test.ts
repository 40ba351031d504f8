import { assertWithin, forAll, reals, testRegions } from "@specfun/testing";
import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { bernoulli } from "./bernoulli.ts";
import { bernoulliPolynomial } from "./bernoulli_polynomial.ts";

testRegions("constants", bernoulliPolynomial);

Deno.test("bernoulliPolynomial() is exact at 0, 1/2 and 1, and for odd n at -1 and 2", () => {
  for (let n = 2; n <= 301; n++) {
    assertEquals(bernoulliPolynomial(n, 0), bernoulli(n));
    assertEquals(bernoulliPolynomial(n, 1), bernoulli(n));
    if (n % 2 === 0) continue;
    assertEquals(bernoulliPolynomial(n, 0.5), 0);
    if (n < 258) assertEquals([bernoulliPolynomial(n, -1), bernoulliPolynomial(n, 2)], [-n, n]);
  }
  assertEquals([0, 0.5, 1].map((x) => bernoulliPolynomial(1, x)), [-0.5, 0, 0.5]);
});

Deno.test("bernoulliPolynomial() is symmetric about 1/2", () => {
  forAll([fc.integer({ min: 0, max: 60 }), reals(0.5, 1000)], (n, x) => {
    assertWithin(bernoulliPolynomial(n, 1 - x), (-1) ** n * bernoulliPolynomial(n, x), 64);
  });
});

Deno.test("bernoulliPolynomial() has limits at infinity, and is NaN off its domain", () => {
  const atInfinity = [0, 1, 2, 301].map((n) => bernoulliPolynomial(n, -Infinity));
  assertEquals(atInfinity, [1, -Infinity, Infinity, -Infinity]);
  for (const n of [-1, 0.5, NaN, Infinity]) assertEquals(bernoulliPolynomial(n, 0.3), NaN);
  assertEquals(bernoulliPolynomial(0, NaN), NaN);
});

Deno.test("bernoulliPolynomial() throws where it has no value, and for other types", () => {
  assertThrows(() => bernoulliPolynomial(259, 0.3), RangeError, "258");
  assertThrows(() => bernoulliPolynomial(1e15, 0.3), RangeError, "n ≤ 60");
  assertThrows(() => bernoulliPolynomial(2n as never, 1), TypeError, "bernoulliPolynomial: n");
  const z = { re: 1, im: 0 };
  assertThrows(() => bernoulliPolynomial(2, z as never), TypeError, "bernoulliPolynomial: x");
});
