import { assertType, type IsExact } from "@std/testing/types";
import { assertWithin, BOUND, testRegions } from "@specfun/testing";
import { type Complex, li4 } from "../mod.ts";

const ZETA_4 = 1.0823232337111381;
const BETA_4 = 0.9889445517411053;

testRegions("polylog", li4);

Deno.test("li4() has its closed forms", () => {
  assertWithin(li4(1), ZETA_4, BOUND.A);
  assertWithin(li4(-1), -7 * ZETA_4 / 8, BOUND.A);
  assertWithin(li4({ re: 0, im: 1 }), { re: -7 * ZETA_4 / 128, im: BETA_4 }, BOUND.C8);
});

Deno.test("li4() has the type of its argument", () => {
  const ofReals = [1].map(li4), ofComplexes = [{ re: 1, im: 1 }].map(li4);
  const ofEither = li4(1 as number | Complex);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
  assertType<IsExact<typeof ofEither, number | Complex>>(true);
});
