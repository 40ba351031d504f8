import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { type Complex, coshIntegral, cosIntegral } from "../mod.ts";

testRegions("trig-integrals", cosIntegral);

Deno.test("cosIntegral() has its edge values", () => {
  assertIdentical(cosIntegral(0), -Infinity);
  assertIdentical(cosIntegral(-0), -Infinity);
  assertIdentical(cosIntegral(Infinity), 0);
  for (const x of [NaN, -5e-324, -1, -Infinity]) assertIdentical(cosIntegral(x), NaN);
  assertIdentical(cosIntegral({ re: -Infinity, im: -0 }), { re: 0, im: -Math.PI });
});

Deno.test("cosIntegral() takes the side of its cut from the sign of zero", () => {
  assertIdentical(cosIntegral({ re: -2, im: 0 }), { re: cosIntegral(2), im: Math.PI });
  assertIdentical(cosIntegral({ re: -2, im: -0 }), { re: cosIntegral(2), im: -Math.PI });
});

Deno.test("cosIntegral() obeys Ci(ix) = Chi(x) + iπ/2", () => {
  forAll([reals(1e-300, 715)], (x) => {
    assertWithin(
      cosIntegral({ re: 0, im: x }),
      { re: coshIntegral(x), im: Math.PI / 2 },
      BOUND.C16,
    );
  });
});

Deno.test("cosIntegral() has the type of its argument", () => {
  const ofReals = [1].map(cosIntegral), ofComplexes = [{ re: 1, im: 1 }].map(cosIntegral);
  const ofEither = cosIntegral(1 as number | Complex);
  assertType<
    IsExact<
      [typeof ofReals, typeof ofComplexes, typeof ofEither],
      [number[], Complex[], number | Complex]
    >
  >(true);
});
