import { assertEquals, assertStrictEquals } from "@std/assert";
import { ComplexPrecise, complexResult } from "./complex.ts";
import { low } from "./double_double.ts";
import * as stirling from "./stirling.ts";

Deno.test("log Γ is Infinity at both ends, with a low part of 0", () => {
  for (const logGamma of [stirling.logGammaExtended, stirling.logGammaPrecise]) {
    for (const x of [0, 1e306, Infinity]) assertEquals([logGamma(x, 0), low[0]], [Infinity, 0]);
    assertStrictEquals(logGamma(NaN, 0), NaN);
  }
});

Deno.test("extended log Γ is +0 at 1 and 2", () => {
  assertStrictEquals(stirling.logGammaExtended(1, 0), 0);
  assertStrictEquals(stirling.logGammaExtended(2, 0), 0);
  assertStrictEquals(stirling.logGamma1pExtended(0, 0), 0);
});

Deno.test("Stirling's correction vanishes at infinity", () => {
  assertStrictEquals(stirling.stirlingCorrection(Infinity), 0);
});

Deno.test("complex log Γ keeps the sign of a zero imaginary part", () => {
  for (const im of [0, -0]) {
    stirling.complexLogGammaExtended(0.5, 0, im, 0);
    assertStrictEquals(complexResult.im, im);
    assertStrictEquals(stirling.complexLogGammaPrecise(new ComplexPrecise().set(3, im)).im, im);
  }
});
