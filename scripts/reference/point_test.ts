import { assertEquals } from "@std/assert";
import { errorOf, plainPoint, SINGLE, ulp } from "./point.ts";

const EPSILON = Number.EPSILON;

Deno.test("ulp() follows the binade, down to the subnormals", () => {
  assertEquals([1, 2 - EPSILON, -2, 0].map((x) => ulp(x)), [EPSILON, EPSILON, 2 * EPSILON, 5e-324]);
  assertEquals(ulp(0, SINGLE), 2 ** -149);
});

Deno.test("errorOf() counts ULP from the true value, not the rounded one", () => {
  const point = { args: [], want: 1, residual: 0.25, scale: 0 };
  assertEquals(errorOf(1, point), 0.25);
  assertEquals(errorOf(1 + 3 * EPSILON, point), 2.75);
  assertEquals(errorOf(0, plainPoint([], 2e-323)), 4);
});

Deno.test("errorOf() counts a complex error against the modulus", () => {
  const point = plainPoint([], { re: 4, im: 0 });
  assertEquals(errorOf({ re: 4 + 12 * EPSILON, im: 16 * EPSILON }, point), 5);
});

Deno.test("errorOf() counts against the scale only where that is larger", () => {
  assertEquals(errorOf(EPSILON, plainPoint([], 0, 1)), 1);
  assertEquals(errorOf(1 + EPSILON, plainPoint([], 1, 1e-3)), 1);
});

Deno.test("errorOf() forgives no NaN, infinity or wrong type", () => {
  assertEquals(errorOf(NaN, plainPoint([], 1)), Infinity);
  assertEquals(errorOf(1, plainPoint([], NaN)), Infinity);
  assertEquals(errorOf(-Infinity, plainPoint([], Infinity)), Infinity);
  assertEquals(errorOf({ re: 1, im: 0 }, plainPoint([], 1)), Infinity);
  assertEquals(
    errorOf({ re: Infinity, im: NaN }, plainPoint([], { re: Infinity, im: 1 })),
    Infinity,
  );
  assertEquals(errorOf(Infinity, plainPoint([], 1e39), SINGLE), 0);
});
