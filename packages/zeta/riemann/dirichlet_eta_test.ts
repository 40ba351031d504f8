import { assertEquals } from "@std/assert";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { dirichletEta, zeta } from "../mod.ts";

testRegions("zeta", dirichletEta);

Deno.test("dirichletEta() has its edge values and closed forms", () => {
  assertEquals([1, 0, -1, Infinity, -Infinity].map(dirichletEta), [Math.LN2, 0.5, 0.25, 1, NaN]);
  assertIdentical(dirichletEta({ re: 1, im: 0 }), { re: Math.LN2, im: 0 });
  assertWithin(dirichletEta({ re: 1, im: 5e-324 }), { re: Math.LN2, im: 0 }, 1);
});

Deno.test("dirichletEta() is exactly 0 at the trivial zeros", () => {
  for (let s = -2; s > -400; s -= 2) assertIdentical(dirichletEta(s), 0);
});

Deno.test("dirichletEta() holds where Γ overflows", () => {
  assertWithin(dirichletEta(-171), -7.674144942172656e223, BOUND.A);
});

Deno.test("dirichletEta() is (1 - 2^(1 - s))·ζ(s)", () => {
  forAll([reals(-100, -1)], (s) => {
    assertWithin(dirichletEta(s), 0 + (1 - 2 * 2 ** -s) * zeta(s), 6);
  });
});
