import { assert, assertEquals } from "@std/assert";
import { assertIdentical, complexes, forAll } from "@specfun/testing";
import * as complex from "./complex.ts";

const { ComplexPrecise } = complex;

function assertParts(z: complex.ComplexParts, re: number, im: number) {
  assertIdentical({ re: z.re, im: z.im }, { re, im });
}

function assertResult(re: number, im: number) {
  assertParts(complex.complexResult, re, im);
}

Deno.test("complex logarithms have the edge values of C99", () => {
  // deno-fmt-ignore
  const cases = [
    [1, -0, 0, -0], [-1, 0, 0, Math.PI], [-1, -0, 0, -Math.PI], [0, 0, -Infinity, 0],
    [-0, -0, -Infinity, -Math.PI], [-Infinity, 1, Infinity, Math.PI], [Infinity, NaN, Infinity, NaN],
    [NaN, 1, NaN, NaN], [1, NaN, NaN, NaN],
  ];
  for (const [x, y, re, im] of cases) {
    complex.complexLogExtended(x, y);
    assertResult(re, im);
    assertParts(new ComplexPrecise().set(x, y).log(), re, im);
  }
  complex.complexLog1pExtended(-1, 0);
  assertResult(-Infinity, 0);
  complex.complexLog1pExtended(-2, -0);
  assertResult(0, -Math.PI);
});

Deno.test("complex exponentials make no NaN of an overflow or an underflow", () => {
  // deno-fmt-ignore
  const cases = [
    [0, -0, 1, -0], [1000, 0, Infinity, 0], [Infinity, -0, Infinity, -0],
    [1000, 2, -Infinity, Infinity], [-1000, 2, -0, 0], [NaN, 1, NaN, NaN],
  ];
  for (const [x, y, re, im] of cases) {
    complex.complexExp(x, 0, y, 0);
    assertResult(re, im);
    const z = new ComplexPrecise().set(x, y).exp();
    assertEquals([z.re, z.im], [re, im]);
  }
  complex.complexExp(-Infinity, 0, Infinity, 0);
  assertResult(0, 0);
  complex.complexExpTimes(1e6, 0, 1, 0, 0, 0);
  assertResult(0, 0);
});

Deno.test("division and modulus at the ends of the range", () => {
  complex.complexDivide(1e308, 1e308, 1e308, 1e308);
  assertResult(1, 0);
  complex.complexDivide(5e-324, 5e-324, 5e-324, -5e-324);
  assertResult(0, 1);
  complex.complexDivide(1, 2, Infinity, 1);
  assertResult(0, 0);
  complex.complexReciprocal(0, 0);
  assertEquals(complex.complexResult.re, Infinity);
  complex.complexReciprocal(2, 0);
  assertResult(0.5, -0);
  assertEquals(complex.modulus(1.5e-323, 2e-323), 2.5e-323);
  assertEquals([complex.modulus(NaN, -Infinity), complex.modulus(0, 0)], [Infinity, 0]);
});

Deno.test("ComplexPrecise operations undo each other, and may take the instance itself", () => {
  forAll([complexes(100)], ({ re, im }) => {
    const z = new ComplexPrecise().set(re, im), w = new ComplexPrecise();
    if (z.size() < 1e-3) return;
    const assertBack = () => assert(w.subtract(z).size() <= 2 ** -98 * (z.size() + 1));
    const steps = [
      () => w.multiply(w).divide(z),
      () => w.add(w).timesPowerOfTwo(-1),
      () => w.scale(0.3, 1e-17).divideReal(0.3, 1e-17),
      () => w.addReal(0.7, 1e-17).addReal(-0.7, -1e-17),
      () => w.invert().invert(),
      () => w.log().exp(),
      () => w.timesI().conjugate().timesI().conjugate(),
      () => w.timesI().timesI().negate(),
    ];
    for (const step of steps) {
      w.copy(z);
      step();
      assertBack();
    }
  });
});
