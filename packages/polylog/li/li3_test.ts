import { assertType, type IsExact } from "@std/testing/types";
import { assertWithin, BOUND, testRegions } from "@specfun/testing";
import { type Complex, li3 } from "../mod.ts";

const { PI, LN2 } = Math;
const ZETA_3 = 1.2020569031595942;

testRegions("polylog", li3);

Deno.test("li3() has its closed forms", () => {
  assertWithin(li3(1), ZETA_3, BOUND.A);
  assertWithin(li3(-1), -3 * ZETA_3 / 4, BOUND.A);
  assertWithin(li3({ re: 0, im: 1 }), { re: -3 * ZETA_3 / 32, im: PI ** 3 / 32 }, BOUND.C8);
  const aboveTwo = { re: PI ** 2 * LN2 / 4 + 7 * ZETA_3 / 8, im: PI * LN2 ** 2 / 2 };
  assertWithin(li3({ re: 2, im: 0 }), aboveTwo, BOUND.C8);
});

Deno.test("li3() has the type of its argument", () => {
  const ofReals = [1].map(li3), ofComplexes = [{ re: 1, im: 1 }].map(li3);
  const ofEither = li3(1 as number | Complex);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
  assertType<IsExact<typeof ofEither, number | Complex>>(true);
});
