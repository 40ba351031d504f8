import { assert, assertEquals } from "@std/assert";
import {
  assertConjugates,
  assertIdentical,
  assertWithin,
  complexes,
  forAll,
  reals,
} from "@specfun/testing";
import { expIntegralE1, expIntegralEi } from "../exponential/mod.ts";
import { coshIntegral, cosIntegral, sinhIntegral, sinIntegral } from "../sine/mod.ts";

const INTEGRALS = [
  sinIntegral,
  cosIntegral,
  sinhIntegral,
  coshIntegral,
  expIntegralEi,
  expIntegralE1,
];
const PARTS = [0, 5e-324, 1e-300, 0.5, 1, 2, 1e15, 1e308, Infinity].flatMap((x) => [x, -x]);
const EDGES = PARTS.flatMap((re) => PARTS.map((im) => ({ re, im })));

for (const f of INTEGRALS) {
  Deno.test(`${f.name}() commutes with conjugation`, () => {
    const check = ({ re, im }: { re: number; im: number }) => {
      assertConjugates(f, { re, im });
    };
    forAll([complexes(60)], check);
    EDGES.forEach(check);
  });

  Deno.test(`${f.name}() is exactly the real function on the positive axis`, () => {
    forAll([reals(0, 800)], (x) => {
      const { re, im } = f({ re: x, im: 0 });
      assertIdentical(re, f(x));
      assert(im === 0);
    });
  });

  Deno.test(`${f.name}() gives NaN for NaN, and else only if both parts are infinite`, () => {
    assertIdentical(f(NaN), NaN);
    for (const x of PARTS) {
      assertIdentical(f({ re: NaN, im: x }), { re: NaN, im: NaN });
      assertIdentical(f({ re: x, im: NaN }), { re: NaN, im: NaN });
    }
    const hasNaN = (z: { re: number; im: number }) => Object.values(f(z)).some(Number.isNaN);
    assertEquals(EDGES.filter((z) => Object.values(z).some(Number.isFinite)).filter(hasNaN), []);
  });
}

Deno.test("a finite imaginary part survives beside an overflow", () => {
  const { re, im } = expIntegralEi({ re: 800, im: 1e-300 });
  assertIdentical(re, Infinity);
  assertWithin(im, Math.exp(400) * 1e-300 * Math.exp(400) / 800, 8);
});

Deno.test("complex cosIntegral() keeps its digits next to a zero far along the axis", () => {
  const z = { re: 7.165844169608184e289, im: -6.927604958225227e-8 };
  assertWithin(cosIntegral(z), { re: 6.595814654416669e-293, im: 9.667427053307952e-298 }, 16);
});
