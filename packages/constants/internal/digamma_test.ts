import { assertAlmostEquals } from "@std/assert";
import { assertIdentical, assertWithin } from "@specfun/testing";
import { ComplexPrecise, complexResult } from "./complex.ts";
import { complexDigamma, digammaExtended, digammaPrecise } from "./digamma.ts";
import { low } from "./double_double.ts";

/** z, then ψ(z) with each part as two doubles. */
const VALUES = [
  [1, 0, -0.5772156649015329, 4.942915152430645e-18, 0, 0],
  [
    0.5,
    1,
    -0.051761650994412545,
    1.8981007410794422e-18,
    1.5649405178158793,
    -1.320100227531223e-18,
  ],
  [
    -2.5,
    0.25,
    1.106526996899809,
    -1.0224509646495038e-16,
    1.9778311931329378,
    -6.317772706493435e-17,
  ],
  [
    -30.25,
    25,
    3.6795999748315666,
    -1.3459328200429796e-16,
    2.4589960712752967,
    2.1388616368255864e-16,
  ],
];

Deno.test("digammaExtended() takes and gives a low part", () => {
  const value = digammaExtended(1.5, 2 ** -54);
  assertAlmostEquals((value - 0.036489973978576576) + low[0], -3.4238626065615044e-18, 2 ** -57);
  assertWithin(digammaExtended(-3, 2 ** -60), -(2 ** 60), 0);
  assertWithin(digammaExtended(1.4616321449683622, 0), -9.241265521729427e-17, 1);
});

Deno.test("digammaExtended() has its edge values", () => {
  const cases = [[0, -Infinity], [-0, Infinity], [-3, NaN], [Infinity, Infinity], [-Infinity, NaN]];
  for (const [x, want] of cases) assertIdentical(digammaExtended(x, 0), want);
});

Deno.test("complexDigamma() is within its bound on both sides of the axis", () => {
  for (const [x, y, re, , im] of VALUES) {
    for (const sign of [1, -1]) {
      complexDigamma(x, 0, sign * y);
      assertWithin({ re: complexResult.re, im: complexResult.im }, { re, im: sign * im }, 5);
    }
  }
});

Deno.test("digammaPrecise() is within its bound", () => {
  for (const [x, y, re, reLow, im, imLow] of VALUES) {
    const value = digammaPrecise(new ComplexPrecise().set(x, y));
    assertAlmostEquals(value.subtract({ re, reLow, im, imLow }).size(), 0, 2 ** -98);
  }
});
