import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  assertConjugates,
  assertIdentical,
  assertWithin,
  BOUND,
  complexes,
  forAll,
  testRegions,
} from "@specfun/testing";
import { type Complex, polylogDz } from "../mod.ts";

testRegions("polylog", polylogDz);

Deno.test("polylogDz() has its known values", () => {
  assertWithin(polylogDz(0.35, 0.2), 1.4210955876712075, BOUND.D);
  assertWithin(polylogDz(1, 3), -0.5, BOUND.D);
  assertWithin(polylogDz(2, 0.5), 2 * Math.LN2, BOUND.D);
});

Deno.test("polylogDz() has its edge values", () => {
  assertEquals([0, -0, 5e-324, 1, -Infinity].map((x) => polylogDz(1.5, x)), [1, 1, 1, Infinity, 0]);
  assertIdentical(polylogDz({ re: -3, im: 7 }, { re: 0, im: 0 }), { re: 1, im: 0 });
  for (const [s, x] of [[2, 3], [NaN, 0], [2, NaN]]) assertIdentical(polylogDz(s, x), NaN);
  assertIdentical(polylogDz(2, { re: Infinity, im: NaN }), { re: NaN, im: NaN });
});

Deno.test("polylogDz() does not round s - 1", () => {
  // -1 is a zero of Li_-2, and not of its neighbours.
  assertWithin(
    polylogDz({ re: -1, im: 1e-30 }, -1),
    { re: 0, im: 0.21313919940875287e-30 },
    BOUND.D,
  );
  assertIdentical(polylogDz(1e-30, 3), NaN);
});

Deno.test("polylogDz() commutes with conjugation", () => {
  forAll([complexes(8), complexes(8)], (s, z) => {
    assertConjugates(polylogDz, s, z);
  });
});

Deno.test("polylogDz() has the type of its arguments", () => {
  const real = polylogDz(2.5, 0.5), complex = polylogDz(2.5, { re: 0, im: 1 });
  assertType<IsExact<typeof real, number>>(true);
  assertType<IsExact<typeof complex, Complex>>(true);
});
