import { assertEquals, assertThrows } from "@std/assert";
import {
  assertConjugates,
  assertIdentical,
  assertWithin,
  BOUND,
  complexes,
  forAll,
  reals,
  testRegions,
} from "@specfun/testing";
import { hurwitzZeta, zeta } from "../mod.ts";

testRegions("zeta", hurwitzZeta);

Deno.test("hurwitzZeta() has its poles", () => {
  assertEquals([0.5, -2.5, 0, Infinity].map((a) => hurwitzZeta(1, a)), Array(4).fill(Infinity));
  assertEquals([0, -0, -3].map((a) => hurwitzZeta(2, a)), [Infinity, Infinity, Infinity]);
  assertEquals([0, -0, -3].map((a) => hurwitzZeta(3, a)), [Infinity, -Infinity, NaN]);
  assertEquals(hurwitzZeta(3, { re: -3, im: 0 }).re, Infinity);
  assertEquals(hurwitzZeta({ re: 2, im: 1 }, -3).re, Infinity);
  assertEquals(hurwitzZeta(1, { re: 2, im: 3 }).re, Infinity);
});

Deno.test("hurwitzZeta() has its limits", () => {
  assertEquals([0.5, 1, 2].map((a) => hurwitzZeta(Infinity, a)), [Infinity, 1, 0]);
  assertEquals([2, 0.5, -3].map((s) => hurwitzZeta(s, Infinity)), [0, -Infinity, -Infinity]);
  assertEquals([2, 0, -1].map((s) => hurwitzZeta(s, -Infinity)), [NaN, Infinity, -Infinity]);
  assertEquals(hurwitzZeta({ re: 2, im: 5 }, Infinity), { re: 0, im: 0 });
  assertEquals(hurwitzZeta({ re: 1e19, im: 5 }, 40), { re: 0, im: 0 });
});

Deno.test("hurwitzZeta() is NaN where a real result is wanted and there is none", () => {
  assertIdentical(hurwitzZeta(2.5, -0.5), NaN);
  assertIdentical(hurwitzZeta(NaN, -Infinity), NaN);
  // The first term is (-1/4)^(-1/2) = ∓2i.
  assertWithin(hurwitzZeta(0.5, { re: -0.25, im: 0 }).im, -2, 2);
  assertWithin(hurwitzZeta(0.5, { re: -0.25, im: -0 }).im, 2, 2);
});

Deno.test("hurwitzZeta() holds for a huge order, a negative a, and beyond its range", () => {
  assertIdentical(hurwitzZeta(1e19, 40), 0);
  assertWithin(hurwitzZeta(2, -9.5), 9.769687445030232, BOUND.B);
  assertWithin(hurwitzZeta({ re: -13, im: 7 }, 0.5), {
    re: 350.2187741326749,
    im: 259.1883831237167,
  }, BOUND.D);
});

Deno.test("hurwitzZeta() keeps what is left where all else cancels exactly", () => {
  assertIdentical(hurwitzZeta(41, -7.5), hurwitzZeta(41, 8.5));
  assertEquals([0, 0.5, 1, 2].map((a) => hurwitzZeta(-20, a)), [0, 0, 0, -1]);
  assertEquals([0, 0.5, 1, 2].map((a) => hurwitzZeta(-1000, a)), [0, 0, 0, -1]);
});

Deno.test("hurwitzZeta() refuses what it cannot vouch for", () => {
  assertThrows(
    () => hurwitzZeta({ re: -250, im: 1 }, { re: 1, im: 0.01 }),
    RangeError,
    "six digits",
  );
  assertThrows(() => hurwitzZeta({ re: 0.5, im: 5e5 }, 0.3), RangeError, "six digits");
});

Deno.test("hurwitzZeta() at a = 1 is zeta(), up to the limit", () => {
  assertIdentical(hurwitzZeta(-7.5, 1), zeta(-7.5));
  assertIdentical(hurwitzZeta({ re: 0.5, im: 1e6 }, 1), zeta({ re: 0.5, im: 1e6 }));
});

Deno.test("hurwitzZeta() obeys the duplication formula", () => {
  forAll([reals(-30, 60), reals(0.5, 20)], (s, x) => {
    if (s === 1) return;
    const a = Math.fround(x), even = hurwitzZeta(s, a), odd = hurwitzZeta(s, a + 0.5);
    assertWithin(
      2 ** s * hurwitzZeta(s, 2 * a),
      even + odd,
      BOUND.B,
      Math.abs(even) + Math.abs(odd),
    );
  });
});

Deno.test("hurwitzZeta() commutes with conjugation, and is real on the axis", () => {
  forAll([complexes(8), complexes(8)], (s, a) => {
    assertConjugates(hurwitzZeta, s, a);
    const x = Math.abs(a.re);
    assertConjugates(hurwitzZeta, s, x);
    assertIdentical(hurwitzZeta({ re: s.re, im: 0 }, x), { re: hurwitzZeta(s.re, x), im: 0 });
  });
});

Deno.test("hurwitzZeta() overflows only in the parts that do, and with their signs", () => {
  assertWithin(hurwitzZeta(2, { re: 0, im: 1e-200 }), { re: -Infinity, im: 0 }, 0);
  assertWithin(hurwitzZeta(4, { re: -2, im: 1e-100 }), { re: Infinity, im: 0 }, 0);
  // ζ(-2, a) = -a³/3 + a²/2 - a/6.
  assertIdentical(hurwitzZeta(-2, { re: 0, im: 1e200 }), { re: -Infinity, im: Infinity });
  assertWithin(hurwitzZeta(-2, { re: 0, im: 1e120 }).re, -5e239, BOUND.D);
});

Deno.test("hurwitzZeta() keeps its digits where odd powers cancel next to a negative half", () => {
  assertWithin(hurwitzZeta(35, -4.500000000000048), 0.230712890625, BOUND.B);
});

Deno.test("hurwitzZeta() keeps its digits where the terms swell to 1e15 times the sum", () => {
  const s = { re: -12.749054120273819, im: 14.408154212668105 };
  const value = hurwitzZeta(s, { re: -6.263569986497017, im: -3.6825385091335066 });
  assertWithin(value, { re: -0.000013978978544512543, im: -0.000016502535908368845 }, BOUND.D);
});
