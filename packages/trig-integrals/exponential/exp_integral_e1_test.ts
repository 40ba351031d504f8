import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, expIntegralE1, expIntegralEi } from "../mod.ts";

testRegions("trig-integrals", expIntegralE1);

Deno.test("expIntegralE1() has its edge values", () => {
  assertIdentical(expIntegralE1(0), Infinity);
  assertIdentical(expIntegralE1(Infinity), 0);
  for (const x of [-5e-324, -1, -Infinity]) assertIdentical(expIntegralE1(x), NaN);
  assertIdentical(expIntegralE1({ re: -Infinity, im: 0 }), { re: -Infinity, im: -Math.PI });
});

Deno.test("expIntegralE1() is finite at -710, where e^-z alone overflows", () => {
  const got = expIntegralE1({ re: -710, im: 0 });
  assertWithin(got, { re: -3.1509156882062014e305, im: -Math.PI }, BOUND.C16);
  assertIdentical(got.im, -Math.PI);
});

Deno.test("expIntegralE1() obeys E1(-x - 0i) = -Ei(x) + iπ", () => {
  forAll([reals(1e-300, 715)], (x) => {
    const want = { re: -expIntegralEi(x), im: Math.PI };
    assertWithin(expIntegralE1({ re: -x, im: -0 }), want, BOUND.C16);
  });
});

Deno.test("expIntegralE1() has the type of its argument", () => {
  const ofReals = [1].map(expIntegralE1), ofComplexes = [{ re: 1, im: 1 }].map(expIntegralE1);
  const ofEither = expIntegralE1(1 as number | Complex);
  assertType<
    IsExact<
      [typeof ofReals, typeof ofComplexes, typeof ofEither],
      [number[], Complex[], number | Complex]
    >
  >(true);
});
