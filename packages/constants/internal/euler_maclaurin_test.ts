import { assert } from "@std/assert";
import { assertWithin, complexes, forAll, reals } from "@specfun/testing";
import { APERY, ZETA_2 } from "../mod.ts";
import { ComplexPrecise, complexResult } from "./complex.ts";
import {
  bernoulliSeries,
  complexScaledHurwitz,
  HurwitzSum,
  realModerateHurwitz,
  realScaledHurwitz,
} from "./euler_maclaurin.ts";
import { PI, PI_LOW } from "./trig.ts";

const precise = (re: number, im = 0) => new ComplexPrecise().set(re, im);
const rounded = ({ re, im }: ComplexPrecise) => ({ re, im });

function scaled(s: number, re: number, im: number) {
  const logFactor = precise(re, im).log().scale(s, 0);
  return rounded(new HurwitzSum().evaluate(precise(s), precise(re, im), 1e-25, logFactor).value);
}

Deno.test("realScaledHurwitz() gives ζ(2) and ζ(3), and 1 where the first term is all", () => {
  assertWithin(realScaledHurwitz(2, 1), ZETA_2, 1);
  assertWithin(realScaledHurwitz(3, 1), APERY, 1);
  assertWithin(realScaledHurwitz(1e300, 40), 1, 0);
  assertWithin(realScaledHurwitz(3, 5e-324), 1, 0);
});

Deno.test("the scaled sums agree with the precise one", () => {
  forAll([reals(1.001, 200), reals(1e-3, 300), reals(-100, 100)], (s, re, im) => {
    const n = Math.ceil(s);
    assertWithin(realScaledHurwitz(s, re), scaled(s, re, 0).re, 6);
    assertWithin(realScaledHurwitz(n, re), scaled(n, re, 0).re, 6);
    const want = scaled(n, re, im);
    complexScaledHurwitz(n, re, im);
    assertWithin({ re: complexResult.re, im: complexResult.im }, want, 64, 1);
  });
});

Deno.test("the moderate sum agrees with the precise one", () => {
  forAll([reals(1 + 2 ** -52, 40), reals(-6, 6)], (s, decades) => {
    const a = 10 ** decades, { value } = new HurwitzSum().evaluate(precise(s), precise(a), 1e-25);
    assertWithin(realModerateHurwitz(s, a), value.re, 6);
  });
});

Deno.test("bernoulliSeries() ends where the order is a negative whole number", () => {
  assertWithin(bernoulliSeries(-3, 10), -3 / 120 + 6 / 720e3, 3);
});

Deno.test("HurwitzSum gives ζ(2) to 28 digits", () => {
  const { value } = new HurwitzSum().evaluate(precise(2), precise(1), 1e-31);
  assert(value.scale(6, 0).divideReal(PI, PI_LOW).addReal(-PI, -PI_LOW).size() < 1e-28);
});

Deno.test("HurwitzSum obeys the duplication formula within its error estimates", () => {
  forAll([complexes(40), reals(0.01, 5), reals(-3, 3)], ({ re, im }, x, y) => {
    if (Math.hypot(re - 1, im) < 1e-3) return;
    const s = precise(re, im), logFactor = precise(2).log().multiply(s);
    const at = (a: ComplexPrecise, factor?: ComplexPrecise) =>
      new HurwitzSum().evaluate(s, a, 1e-24, factor);
    const even = at(precise(x, y)), odd = at(precise(x, y).addReal(0.5, 0));
    const all = at(precise(2 * x, 2 * y), logFactor);
    const size = even.value.size() + odd.value.size();
    const allowed = 4 * (even.error + odd.error + all.error) + 1e-22 * size;
    assert(all.value.subtract(even.value).subtract(odd.value).size() <= allowed);
  });
});

Deno.test("HurwitzSum gives up on a sum that would take too long", () => {
  assert(new HurwitzSum().evaluate(precise(0.5, 1e9), precise(1), 1e-16).error === Infinity);
});
