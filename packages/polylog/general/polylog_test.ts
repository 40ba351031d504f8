import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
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
import { type Complex, li2, li3, li4, polylog } from "../mod.ts";
import { realPolylogOfExp } from "./core/_evaluate.ts";

const size = ({ re, im }: Complex) => Math.hypot(re, im);

testRegions("polylog", polylog);

Deno.test("polylog() holds where other libraries broke", () => {
  assertWithin(polylog(100, { re: -5, im: -2.1 }), { re: -5, im: -2.1 }, BOUND.D);
  assertWithin(polylog(1.5, -48.91088652373189), -6.272992229311817, BOUND.B);
  assertWithin(polylog(2, 1), 1.6449340668482264, BOUND.B);
});

Deno.test("polylog() has its edge values", () => {
  for (const s of [1, 0.5, 0, -2, -7.5]) assertIdentical(polylog(s, 1), Infinity);
  for (const z of [0, -0]) assertIdentical(polylog(-2.5, z), z);
  for (const [s, x] of [[2, 3], [2.5, 1.5], [-0.5, 2], [NaN, 0], [2.5, NaN]]) {
    assertIdentical(polylog(s, x), NaN);
  }
  assertEquals([2.5, 7, 0, -0.5].map((s) => polylog(s, -Infinity)), [-Infinity, -Infinity, -1, 0]);
  assertIdentical(polylog(Infinity, -3), -3);
  assertIdentical(polylog(-1e300, 0.5), Infinity);
  assertWithin(polylog(-1, 3), 0.75, BOUND.B);
  assertEquals(size(polylog({ re: 0.5, im: 2 }, 1)), Infinity);
});

Deno.test("polylog() is ζ(s) at 1, also next to the pole", () => {
  assertWithin(polylog(1.5, 1), 2.612375348685488, BOUND.B);
  assertWithin(polylog(1 + 2 ** -40, 1), 2 ** 40 + 0.5772156649015329, BOUND.B);
});

Deno.test("polylog() gives the jump across the cut however small it is", () => {
  const jump = Math.PI * Math.LN2 ** 19 / 121645100408832000;
  assertWithin(polylog(20, { re: 2, im: 0 }).im, jump, BOUND.B);
  assertWithin(polylog(20, { re: 2, im: -0 }).im, -jump, BOUND.B);
});

Deno.test("polylog() overflows only in the parts that do", () => {
  // Li_-4(1 + iy) is about 24i/y^5 - 60/y^4.
  const { re, im } = polylog(-4, { re: 1, im: 1e-70 });
  assertWithin(re, -6e281, BOUND.D);
  assertIdentical(im, Infinity);
});

Deno.test("polylog() hands the orders 2, 3 and 4 to their kernels", () => {
  forAll([complexes(10)], (z) => {
    [li2, li3, li4].forEach((li, i) => assertIdentical(polylog(i + 2, z), li(z)));
  });
});

Deno.test("polylog() commutes with conjugation, and is the real function on the axis", () => {
  forAll([complexes(40), complexes(20)], (s, z) => {
    if (z.re === 1 && z.im === 0) return;
    assertConjugates(polylog, s, z);
  });
  forAll([reals(-40, 40), reals(-100, 1)], (s, x) => {
    assertIdentical(polylog(s, { re: x, im: -0 }), { re: polylog(s, x), im: -0 });
  });
});

Deno.test("polylog() obeys the duplication formula", () => {
  forAll([reals(-20, 20), reals(-20, 20), complexes(6)], (re, im, point) => {
    // On this grid z² is exact.
    const x = Math.round(point.re * 64) / 64, y = Math.round(point.im * 64) / 64;
    if (x === 0 || y === 0) return;
    const s = { re, im }, a = polylog(s, { re: x, im: y }), b = polylog(s, { re: -x, im: -y });
    const c = polylog(s, { re: x * x - y * y, im: 2 * x * y });
    const factor = 2 ** (1 - re), cos = Math.cos(im * Math.LN2), sin = -Math.sin(im * Math.LN2);
    const want = { re: factor * (c.re * cos - c.im * sin), im: factor * (c.re * sin + c.im * cos) };
    assertWithin({ re: a.re + b.re, im: a.im + b.im }, want, BOUND.D, size(a) + size(b));
  });
});

Deno.test("polylog() answers beyond its range where it can, and refuses where it cannot", () => {
  const far = polylog({ re: 9.156658204265723, im: 464.6271144821409 }, {
    re: 0.21428973462981266,
    im: -0.9767702543422117,
  });
  assertWithin(far, { re: 0.2136537985127678, im: -0.9751241926090546 }, 1e-6 / Number.EPSILON);
  assertThrows(
    () => polylog({ re: 0.5, im: 1e9 }, { re: 0, im: 1 }),
    RangeError,
    "polylog: six digits",
  );
});

Deno.test("the entry by log|z| agrees with polylog(), and reaches where z cannot", () => {
  assertWithin(realPolylogOfExp("", 1.5, 0, -1, 0), polylog(1.5, -1), BOUND.B);
  assertWithin(realPolylogOfExp("", 0.5, 0, 1, -1e-300), Math.sqrt(Math.PI) * 1e150, BOUND.B);
  assertWithin(realPolylogOfExp("", 2, 0, -1, 1e4), -5e7 - Math.PI ** 2 / 6, BOUND.B);
});

Deno.test("polylog() has the type of its arguments", () => {
  const z = { re: 0, im: 1 };
  const real = polylog(2.5, 0.5), ofOrder = polylog(z, 0.5), ofPoint = polylog(2.5, z);
  const either = polylog(2.5, z as number | Complex);
  assertType<IsExact<typeof real, number>>(true);
  assertType<IsExact<typeof ofOrder | typeof ofPoint, Complex>>(true);
  assertType<IsExact<typeof either, number | Complex>>(true);
  assert(typeof real === "number" && typeof ofOrder === "object" && typeof ofPoint === "object");
});

Deno.test("polylog() overflows with the right signs at a nearly real order", () => {
  const want = { re: -Infinity, im: -Infinity };
  assertIdentical(polylog({ re: -33, im: -3.5e-51 }, { re: 1, im: 2.4055905881100894e-194 }), want);
  assertIdentical(polylog({ re: -24, im: -6.6e-49 }, { re: 1.0000000000000382, im: -0 }), want);
});
