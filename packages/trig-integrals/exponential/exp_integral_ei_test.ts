import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, cosIntegral, expIntegralEi, sinIntegral } from "../mod.ts";

testRegions("trig-integrals", expIntegralEi);

Deno.test("expIntegralEi() has its edge values", () => {
  assertIdentical(expIntegralEi(0), -Infinity);
  assertIdentical(expIntegralEi(-0), -Infinity);
  assertIdentical(expIntegralEi(Infinity), Infinity);
  assertIdentical(expIntegralEi(-Infinity), -0);
});

Deno.test("expIntegralEi() is offset by ±iπ on the negative axis alone", () => {
  const got = expIntegralEi({ re: 1e-99, im: 0 });
  assertWithin(got.re, -227.37870854150898, BOUND.A);
  assertIdentical(got.im, 0);
  assertIdentical(expIntegralEi({ re: -3, im: -0 }), { re: expIntegralEi(-3), im: -Math.PI });
});

Deno.test("expIntegralEi() obeys Ei(ix) = Ci(x) + i(Si(x) + π/2)", () => {
  forAll([reals(1e-300, 1000)], (x) => {
    const want = { re: cosIntegral(x), im: sinIntegral(x) + Math.PI / 2 };
    assertWithin(expIntegralEi({ re: 0, im: x }), want, BOUND.C16);
  });
});

Deno.test("expIntegralEi() has the type of its argument", () => {
  const ofReals = [1].map(expIntegralEi), ofComplexes = [{ re: 1, im: 1 }].map(expIntegralEi);
  const ofEither = expIntegralEi(1 as number | Complex);
  assertType<
    IsExact<
      [typeof ofReals, typeof ofComplexes, typeof ofEither],
      [number[], Complex[], number | Complex]
    >
  >(true);
});
