import { assertIdentical, complexes, forAll } from "@specfun/testing";
import { assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import type { Complex } from "./complex/mod.ts";
import { horner } from "./horner.ts";

Deno.test("horner() takes the constant term first, from any kind of array", () => {
  for (const coefficients of [[1, -2, 3], Float64Array.of(1, -2, 3), Int8Array.of(1, -2, 3)]) {
    assertEquals(horner(coefficients, 2), 9);
    assertEquals(horner(coefficients, { re: 1, im: 2 }), { re: -10, im: 8 });
  }
  assertEquals(horner([], 2), 0);
  assertEquals(horner([], { re: 1, im: 2 }), { re: 0, im: 0 });
  assertEquals(horner([7], { re: 1, im: 2 }), { re: 7, im: 0 });
});

Deno.test("horner() gives limits at infinity, and NaN for NaN", () => {
  assertEquals(horner([1, -2, 3, 0], -Infinity), Infinity);
  assertEquals(horner([5, 0], Infinity), 5);
  assertIdentical(horner([1, 2, 3], { re: 1e200, im: -0 }), { re: Infinity, im: -0 });
  assertEquals(horner([5], NaN), NaN);
  assertEquals(horner([1, NaN], 0), NaN);
  assertEquals(horner([5], { re: 0, im: NaN }), { re: NaN, im: NaN });
});

Deno.test("horner() commutes with conjugation, and is real on the real axis", () => {
  const coefficients = [0.1, -2, 3.5, 0, 1e-3];
  forAll([complexes(100)], ({ re, im }) => {
    const value = horner(coefficients, { re, im });
    assertEquals(horner(coefficients, { re, im: -im }), { re: value.re, im: -value.im });
    assertIdentical(horner(coefficients, { re, im: 0 }), { re: horner(coefficients, re), im: 0 });
  });
});

Deno.test("horner() rejects other types", () => {
  for (const bad of ["12", null, undefined, 1, {}, ["1"], [1, null], [1n], new Array(2)]) {
    assertThrows(() => horner(bad as never, 1), TypeError, "horner: coefficients");
  }
  assertThrows(() => horner([1], "1" as never), TypeError, "horner: x");
});

Deno.test("horner()'s result type follows x", () => {
  const real = horner([1], 1), complex = horner([1] as const, { re: 1, im: 0 });
  const either = horner([1], 1 as number | Complex);
  assertType<IsExact<typeof real, number>>(true);
  assertType<IsExact<typeof complex, Complex>>(true);
  assertType<IsExact<typeof either, number | Complex>>(true);
});
