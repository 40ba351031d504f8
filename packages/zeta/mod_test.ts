import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { assertConjugates, assertIdentical, complexes, forAll, reals } from "@specfun/testing";
import {
  type Complex,
  dirichletBeta,
  dirichletEta,
  generalizedHarmonic,
  harmonic,
  hurwitzZeta,
  zeta,
  zetaDerivative,
  zetaMinusOne,
} from "./mod.ts";

const OF_S = [zeta, zetaDerivative, dirichletEta, dirichletBeta];
const OF_ONE = [...OF_S, harmonic];
const SIZES = [0, 5e-324, 1e-300, 0.5, 1, 2, 1e15, 1e308, Infinity].flatMap((x) => [x, -x]);

Deno.test("a result's type follows the arguments", () => {
  const z = { re: 2, im: 1 }, either = 2 as number | Complex;
  const ofReals = [
    ...[2].map(zeta),
    ...[2].map(zetaDerivative),
    ...[2].map(dirichletEta),
    ...[2].map(dirichletBeta),
    ...[2].map(harmonic),
    hurwitzZeta(2, 3),
  ];
  const ofComplexes = [
    ...[z].map(zeta),
    ...[z].map(zetaDerivative),
    ...[z].map(dirichletEta),
    ...[z].map(dirichletBeta),
    ...[z].map(harmonic),
    hurwitzZeta(2, z),
    hurwitzZeta(z, 2),
  ];
  const ofEither = hurwitzZeta(either, 2);
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes, Complex[]>>(true);
  assertType<IsExact<typeof ofEither, number | Complex>>(true);
  assert(ofReals.every((value) => typeof value === "number"));
  assert(ofComplexes.every((value) => typeof value.im === "number"));
});

Deno.test("NaN gives NaN, even beside a height over the limit", () => {
  const nan = { re: NaN, im: NaN };
  for (const x of SIZES) {
    for (const f of OF_ONE) {
      assertIdentical(f(NaN), NaN);
      assertIdentical(f({ re: NaN, im: x }), nan);
      assertIdentical(f({ re: x, im: NaN }), nan);
    }
    for (const f of [hurwitzZeta, generalizedHarmonic]) {
      assertEquals([f(x, NaN), f(NaN, x)], [NaN, NaN]);
    }
    assertIdentical(hurwitzZeta({ re: 2, im: x }, NaN), nan);
  }
  assertIdentical(zetaMinusOne(NaN), NaN);
});

Deno.test("finite arguments off the axis give no NaN", () => {
  const finite = SIZES.filter(Number.isFinite);
  for (const f of OF_ONE) {
    for (const re of finite) {
      for (const im of finite.filter((y) => y !== 0 && (f === harmonic || Math.abs(y) <= 1e6))) {
        const value = f({ re, im });
        assert(!Number.isNaN(value.re) && !Number.isNaN(value.im), `${f.name} at ${re}, ${im}`);
      }
    }
  }
});

Deno.test("a finite |Im s| is at most 1e6", () => {
  for (const im of [1e6 + 2 ** -33, -1e300]) {
    for (const f of OF_S) {
      assertThrows(() => f({ re: 0.5, im }), RangeError, `${f.name}: the limit on |Im s| is 1e6`);
    }
    assertThrows(() => hurwitzZeta({ re: 50, im }, 2), RangeError, "hurwitzZeta: the limit");
  }
  for (const f of OF_S) {
    assert(Number.isFinite(f({ re: 0.5, im: -1e6 }).re));
    assertIdentical(f({ re: 0.5, im: Infinity }), { re: NaN, im: NaN });
  }
});

Deno.test("on the real axis a complex result is the real one", () => {
  forAll([reals(-0.99, 300), reals(-300, 0)], (right, left) => {
    for (const im of [0, -0]) {
      for (const f of OF_ONE) assertIdentical(f({ re: right, im }), { re: f(right), im });
      for (const f of OF_S) assertIdentical(f({ re: left, im }), { re: f(left), im });
    }
  });
});

Deno.test("the functions of one argument commute with conjugation", () => {
  forAll([complexes(400)], ({ re, im }) => {
    for (const f of OF_ONE) {
      assertConjugates(f, { re, im });
    }
  });
});

Deno.test("no result depends on the calls before it", () => {
  const points = [{ re: -3, im: 1e-320 }, { re: 0.5, im: 9e5 }, { re: -7, im: 200 }, {
    re: 2,
    im: 1,
  }];
  const calls = [
    ...OF_ONE.flatMap((f) => points.map((z) => () => f(z))),
    ...[-40.5, 0.3, 7].map((a) => () => hurwitzZeta({ re: -17, im: 2 }, a)),
  ];
  assertEquals(calls.toReversed().map((call) => call()).reverse(), calls.map((call) => call()));
});
