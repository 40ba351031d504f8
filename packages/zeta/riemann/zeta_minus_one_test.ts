import { assertEquals } from "@std/assert";
import { assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { hurwitzZeta, zetaMinusOne } from "../mod.ts";

testRegions("zeta", zetaMinusOne);

Deno.test("zetaMinusOne() has its edge values", () => {
  assertEquals([1, Infinity, -Infinity, 0, -2, -100].map(zetaMinusOne), [
    Infinity,
    0,
    NaN,
    -1.5,
    -1,
    -1,
  ]);
  assertEquals([1074, 1076].map(zetaMinusOne), [Number.MIN_VALUE, 0]);
});

Deno.test("zetaMinusOne() is ζ(s, 2)", () => {
  forAll([reals(1.001, 200)], (s) => assertWithin(zetaMinusOne(s), hurwitzZeta(s, 2), BOUND.B));
});
