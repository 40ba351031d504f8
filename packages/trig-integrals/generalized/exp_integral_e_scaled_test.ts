import { assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, expIntegralE, expIntegralEScaled } from "../mod.ts";

testRegions("trig-integrals", expIntegralEScaled);

Deno.test("expIntegralEScaled() has its edge values", () => {
  assertIdentical(expIntegralEScaled(3, 0), 0.5);
  assertIdentical(expIntegralEScaled(3, Infinity), 0);
  assertIdentical(expIntegralEScaled(-3, -Infinity), -0);
  assertIdentical(expIntegralEScaled(0.5, -1), NaN);
  assertWithin(expIntegralEScaled(1e308, 1e308), 5e-309, BOUND.B);
  assertWithin(expIntegralEScaled(2, { re: 0, im: 1e300 }), { re: 0, im: -1e-300 }, BOUND.D);
});

Deno.test("expIntegralEScaled() is e^x times expIntegralE()", () => {
  forAll([reals(-10, 60), reals(1e-6, 600)], (nu, x) => {
    assertWithin(expIntegralEScaled(nu, x), Math.exp(x) * expIntegralE(nu, x), BOUND.B);
  });
});

Deno.test("expIntegralEScaled() throws where it cannot vouch for six digits", () => {
  assertThrows(() => expIntegralEScaled(1e9, { re: -1e9, im: 0 }), RangeError, "the range is");
});

Deno.test("expIntegralEScaled() has the type of its arguments", () => {
  const real = expIntegralEScaled(1, 1), mixed = expIntegralEScaled(1, { re: 1, im: 1 });
  assertType<IsExact<typeof real, number>>(true);
  assertType<IsExact<typeof mixed, Complex>>(true);
});
