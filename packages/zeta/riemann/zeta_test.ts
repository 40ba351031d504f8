import { assertEquals } from "@std/assert";
import { APERY, ZETA_2 } from "@specfun/constants";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, hurwitzZeta, zeta } from "../mod.ts";
import zeros from "../testdata/zeros.json" with { type: "json" };

testRegions("zeta", zeta);

Deno.test("zeta() has its edge values and closed forms", () => {
  assertEquals([1, Infinity, -Infinity, 0, -1, -3].map(zeta), [
    Infinity,
    1,
    NaN,
    -0.5,
    -1 / 12,
    1 / 120,
  ]);
  assertEquals([2, 3].map(zeta), [ZETA_2, APERY]);
  assertEquals([-261, -263, -1e15 - 1].map(zeta), [-Infinity, Infinity, -Infinity]);
  assertIdentical(zeta({ re: 1, im: 0 }), { re: Infinity, im: 0 });
  assertIdentical(zeta({ re: Infinity, im: -3 }), { re: 1, im: -0 });
});

Deno.test("zeta() is exactly 0 at the trivial zeros", () => {
  for (let s = -2; s > -400; s -= 2) assertIdentical(zeta(s), 0);
  assertIdentical(zeta(-1e308), 0);
});

Deno.test("zeta() holds where Γ overflows, far up, next to the pole and far to the right", () => {
  assertWithin(zeta(-175), 7.45269103043009e177, BOUND.A);
  assertWithin(
    zeta({ re: -0.01, im: 1000 }),
    { re: -8.971459529241107, im: 8.732179332810066 },
    BOUND.C16,
  );
  assertWithin(zeta({ re: 1.000000000000001, im: 1e-15 }), {
    re: 497279149540589.06,
    im: -447909238514022.3,
  }, BOUND.C16);
  const { re, im } = zeta({ re: 50, im: 5 });
  assertWithin(re, 0.9999999999999991, BOUND.A);
  assertWithin(im, 2.828819573005518e-16, BOUND.C16);
});

Deno.test("the Riemann-Siegel formula agrees with Hurwitz's sum: ζ(s) = 1 + ζ(s, 2)", () => {
  forAll([reals(-1, 13), reals(200, 600)], (re, im) => {
    const rest = hurwitzZeta({ re, im }, 2);
    assertWithin(zeta({ re, im }), { re: 1 + rest.re, im: rest.im }, BOUND.C16, 1);
  });
});

/**
 * Hardy's Z, which is real on the critical line. Its sign is all that counts, so θ may be rough.
 */
function hardy(t: number): number {
  const theta = t / 2 * (Math.log(t / (2 * Math.PI)) - 1) - Math.PI / 8 + 1 / (48 * t);
  const value: Complex = zeta({ re: 0.5, im: t });
  return value.re * Math.cos(theta) - value.im * Math.sin(theta);
}

function bisect(from: number, to: number): number {
  const middle = (from + to) / 2;
  if (middle === from || middle === to) {
    return Math.abs(hardy(from)) < Math.abs(hardy(to)) ? from : to;
  }
  return hardy(from) * hardy(middle) <= 0 ? bisect(from, middle) : bisect(middle, to);
}

Deno.test("a root search on zeta() finds the first hundred zeros", () => {
  const found = [];
  for (let t = 5; t < 237; t += 0.125) {
    if (hardy(t) * hardy(t + 0.125) < 0) found.push(bisect(t, t + 0.125));
  }
  assertEquals(found.length, 100);
  found.forEach((height, i) => assertWithin(height, zeros.heights[i], 1));
});
