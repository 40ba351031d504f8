import { assertIdentical, forAll } from "@specfun/testing";
import { assertEquals, assertThrows } from "@std/assert";
import * as fc from "fast-check";
import { formatComplex } from "./format_complex.ts";
import { parseComplex } from "./parse_complex.ts";

Deno.test("formatComplex() writes both parts with their signs", () => {
  assertEquals(formatComplex({ re: -0, im: -0 }), "-0 - 0i");
  assertEquals(formatComplex({ re: 1e21, im: 1e-7 }), "1e+21 + 1e-7i");
  assertEquals(formatComplex(3), "3 + 0i");
  assertThrows(() => formatComplex("1" as never), TypeError, "formatComplex: z");
});

Deno.test("parseComplex() reads back what formatComplex() writes", () => {
  const edge = fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 5e-324, Number.MAX_VALUE);
  const part = fc.oneof(edge, fc.double());
  forAll([part, part], (re, im) => {
    assertIdentical(parseComplex(formatComplex({ re, im })), { re, im });
  });
});
