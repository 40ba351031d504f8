import { assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, complexes, forAll, reals } from "@specfun/testing";
import { type Complex, polylog, polylogDiagnostics, preparePolylog } from "../mod.ts";

Deno.test("preparePolylog() gives polylog()'s values, bit for bit", () => {
  forAll([complexes(40), complexes(10), reals(-10, 2)], (s, z, x) => {
    assertIdentical(preparePolylog(s)(z), polylog(s, z));
    for (const order of [s.re, Math.round(s.re)]) {
      assertIdentical(preparePolylog(order)(x), polylog(order, x));
    }
  });
});

Deno.test("preparePolylog() keeps the order and the tolerance that it was given", () => {
  const s = { re: 1.5, im: -2 }, options = { tolerance: 1e-4 }, li = preparePolylog(s, options);
  const want = polylogDiagnostics(s, 0.4, options).value;
  s.im = options.tolerance = 1;
  assertIdentical(li(0.4), want);
});

Deno.test("preparePolylog() has the type of its arguments, and checks them", () => {
  const z = { re: 0, im: 1 }, li = preparePolylog(2.5);
  const ofReals = [0.5].map(li), ofComplexes = [z].map(li), ofOrder = [0.5].map(preparePolylog(z));
  assertType<IsExact<typeof ofReals, number[]>>(true);
  assertType<IsExact<typeof ofComplexes | typeof ofOrder, Complex[]>>(true);
  assertThrows(() => preparePolylog("2" as never), TypeError, "preparePolylog: s");
  assertThrows(() => li(null as never), TypeError, "preparePolylog: z");
  assertThrows(() => preparePolylog(2, { tolerance: 0 }), RangeError, "tolerance");
});
