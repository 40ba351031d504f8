import { assert } from "@std/assert";
import { assertConjugates, assertIdentical, complexes, forAll, reals } from "@specfun/testing";
import { dawson, erf, erfc, erfcx, erfi, faddeeva } from "./mod.ts";

const REAL_ON_AXIS = [erf, erfc, erfcx, erfi, dawson];
const FINITE = [0, 5e-324, 1e-300, 0.5, 1, 2, 27, 1e15, 1e154, 1e308, Number.MAX_VALUE]
  .flatMap((x) => [x, -x]);

Deno.test("the complex error functions have the real ones' values on the real axis", () => {
  for (const f of REAL_ON_AXIS) {
    const check = (x: number) => {
      for (const im of [0, -0]) {
        assertIdentical(f({ re: x, im }).re, f(x));
        assert(f({ re: x, im }).im === 0);
      }
    };
    forAll([reals(-40, 40)], check);
    [...FINITE, Infinity, -Infinity].forEach(check);
  }
});

Deno.test("the complex error functions commute with conjugation", () => {
  for (const f of REAL_ON_AXIS) {
    forAll([complexes(40)], (z) => assertConjugates(f, z));
  }
});

Deno.test("the complex error functions give NaN for NaN, and for no finite argument", () => {
  for (const f of [...REAL_ON_AXIS, faddeeva]) {
    for (const x of FINITE) {
      assertIdentical(f({ re: x, im: NaN }), { re: NaN, im: NaN });
      assertIdentical(f({ re: NaN, im: x }), { re: NaN, im: NaN });
      for (const y of FINITE) {
        const { re, im } = f({ re: x, im: y });
        assert(!Number.isNaN(re) && !Number.isNaN(im), `${f.name} at ${x}, ${y}`);
      }
    }
  }
});
