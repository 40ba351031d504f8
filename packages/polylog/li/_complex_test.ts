import { assert } from "@std/assert";
import { complex } from "@specfun/constants/complex";
import {
  assertConjugates,
  assertIdentical,
  assertWithin,
  BOUND,
  complexes,
  forAll,
  reals,
} from "@specfun/testing";
import { li2, li3, li4 } from "./mod.ts";

const { MIN_VALUE, MAX_VALUE } = Number;

for (const [n, li] of [[2, li2], [3, li3], [4, li4]] as const) {
  Deno.test(`li${n}() commutes with conjugation`, () => {
    for (const reach of [1, 5, MAX_VALUE]) {
      forAll([complexes(reach)], (z) => assertConjugates(li, z));
    }
  });

  Deno.test(`li${n}() is the real function off the cut`, () => {
    for (const zero of [0, -0]) {
      const check = (x: number) => assertIdentical(li(complex(x, zero)), complex(li(x), zero));
      forAll([reals(-20, 1)], check);
      [0, -0, 1, -MAX_VALUE, -Infinity].forEach(check);
    }
  });

  Deno.test(`li${n}() on the cut is the limit from the side of its zero`, () => {
    forAll([reals(1.001, 1000)], (x) => {
      const above = li(complex(x, 0));
      assertIdentical(above.re, li(x));
      assert(above.im > 0);
      assertIdentical(li(complex(x, -0)).im, -above.im);
      assertWithin(li(complex(x, MIN_VALUE)), above, BOUND.C8);
    });
  });

  Deno.test(`li${n}() obeys the duplication formula in the plane`, () => {
    forAll([complexes(5)], (z) => {
      // On this grid the square is exact.
      const [x, y] = [z.re, z.im].map((part) => Math.round(part * 2 ** 20) / 2 ** 20);
      const plus = li(complex(x, y)), minus = li(complex(-x, -y));
      const square = li(complex(x * x - y * y, 2 * x * y));
      const want = complex(square.re / 2 ** (n - 1), square.im / 2 ** (n - 1));
      const size = Math.hypot(plus.re, plus.im) + Math.hypot(minus.re, minus.im);
      assertWithin(complex(plus.re + minus.re, plus.im + minus.im), want, BOUND.C8, size);
    });
  });

  Deno.test(`li${n}() keeps tiny parts`, () => {
    for (const z of [complex(MIN_VALUE, -MIN_VALUE), complex(-1e-200, 1e-310)]) {
      assertIdentical(li(z), z);
    }
  });

  Deno.test(`li${n}() has its limits at infinity`, () => {
    for (const sign of [1, -1]) {
      for (const im of [0, 1, Infinity]) {
        assertIdentical(li(complex(Infinity, sign * im)), complex(-Infinity, sign * Infinity));
      }
      for (const re of [-Infinity, 0, 1]) {
        assertIdentical(li(complex(re, sign * Infinity)), complex(-Infinity, sign * Infinity));
      }
      assertIdentical(li(complex(-Infinity, sign)), complex(-Infinity, sign * 0));
    }
  });

  Deno.test(`li${n}() of a NaN part is NaN in both`, () => {
    for (const other of [0, 1, Infinity, -Infinity, NaN]) {
      assertIdentical(li(complex(NaN, other)), complex(NaN, NaN));
      assertIdentical(li(complex(other, NaN)), complex(NaN, NaN));
    }
  });
}
