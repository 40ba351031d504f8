import { assert } from "@std/assert";
import { assertIdentical, assertWithin, forAll, reals } from "@specfun/testing";
import { li2, li3, li4 } from "./mod.ts";

const ORDERS = [
  { n: 2, li: li2, zero: 12.595170369845016 },
  { n: 3, li: li3, zero: 85.17167334288416 },
  { n: 4, li: li4, zero: 592.1428238124455 },
];

for (const { n, li, zero } of ORDERS) {
  Deno.test(`li${n}() has its real edge values`, () => {
    for (const x of [0, -0, 5e-324, -5e-324, 1e-300, NaN]) assertIdentical(li(x), x);
    assertIdentical(li(Infinity), -Infinity);
    assertIdentical(li(-Infinity), -Infinity);
  });

  Deno.test(`li${n}() changes sign within an ULP or two of its zero`, () => {
    assert(li(zero * (1 - Number.EPSILON)) > 0);
    assert(li(zero * (1 + Number.EPSILON)) < 0);
    assert(li(zero) !== 0);
  });

  Deno.test(`li${n}() obeys the duplication formula on the real axis`, () => {
    // The square of a single is exact.
    forAll([reals(0, 40).map(Math.fround)], (x) => {
      const size = Math.abs(li(x)) + Math.abs(li(-x));
      assertWithin(li(x) + li(-x), li(x * x) / 2 ** (n - 1), 4, size);
    });
  });
}
