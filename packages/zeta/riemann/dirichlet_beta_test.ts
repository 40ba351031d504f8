import { assertEquals } from "@std/assert";
import { CATALAN, eulerNumber } from "@specfun/constants";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { dirichletBeta, hurwitzZeta } from "../mod.ts";

testRegions("zeta", dirichletBeta);

Deno.test("dirichletBeta() has its edge values and closed forms", () => {
  assertEquals([0, 1, 2, Infinity, -Infinity].map(dirichletBeta), [
    0.5,
    Math.PI / 4,
    CATALAN,
    1,
    NaN,
  ]);
  assertEquals([-200, -202, -1e308].map(dirichletBeta), [Infinity, -Infinity, Infinity]);
});

Deno.test("dirichletBeta() is half an Euler number at whole s ≤ 0, and so 0 at odd ones", () => {
  for (let n = 0; n <= 20; n++) assertIdentical(dirichletBeta(-n), Number(eulerNumber(n)) / 2);
  for (let s = -21; s > -400; s -= 2) assertIdentical(dirichletBeta(s), 0);
});

Deno.test("dirichletBeta() is (ζ(s, 1/4) - ζ(s, 3/4))/4^s in modulus", () => {
  forAll([reals(0, 13), reals(10, 600)], (re, im) => {
    const [first, second] = [0.25, 0.75].map((a) => hurwitzZeta({ re, im }, a));
    const value = dirichletBeta({ re, im });
    const want = Math.hypot(first.re - second.re, first.im - second.im) / 4 ** re;
    assertWithin(Math.hypot(value.re, value.im), want, BOUND.B, 4);
  });
});
