import { assertEquals } from "@std/assert";
import { APERY, GLAISHER, LOG_SQRT_2PI } from "@specfun/constants";
import { assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { zeta, zetaDerivative } from "../mod.ts";

testRegions("zeta", zetaDerivative);

Deno.test("zetaDerivative() has its edge values and closed forms", () => {
  assertEquals([1, Infinity, -Infinity, 0].map(zetaDerivative), [-Infinity, 0, NaN, -LOG_SQRT_2PI]);
  assertWithin(zetaDerivative(-1), 1 / 12 - Math.log(GLAISHER), 6);
  assertWithin(zetaDerivative(-2), -APERY / (4 * Math.PI ** 2), 4);
});

Deno.test("zetaDerivative() is the slope of zeta() along a tiny imaginary step", () => {
  const step = 2 ** -100;
  forAll([reals(1.5, 200)], (s) => {
    assertWithin(zetaDerivative(s), zeta({ re: s, im: step }).im / step, BOUND.D);
  });
  for (let s = -2; s > -250; s -= 2) {
    assertWithin(zetaDerivative(s), zeta({ re: s, im: step }).im / step, BOUND.B);
  }
});
