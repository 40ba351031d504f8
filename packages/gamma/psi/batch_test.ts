import { assert } from "@std/assert";
import { assertIdentical, assertWithin, BOUND, testBatchRegions } from "@specfun/testing";
import * as batch from "../batch.ts";
import { digamma, invDigamma, invTrigamma, polygamma, trigamma } from "./mod.ts";

testBatchRegions("gamma", batch, [digamma, trigamma, polygamma, invDigamma, invTrigamma]);

const WITH_KERNELS = [[digamma, batch.digamma], [trigamma, batch.trigamma]] as const;

Deno.test("batch digamma() and trigamma() have the scalar edge values", () => {
  for (const Width of [Float64Array, Float32Array]) {
    const x = new Width([0, -0, -3, 1e-45, -1e-45, 5e-324, -1e30, Infinity, -Infinity, NaN]);
    for (const [scalar, form] of WITH_KERNELS) {
      form(x).forEach((got, i) => assertIdentical(got, Width.of(scalar(x[i]))[0]));
    }
  }
});

Deno.test("batch polygammaComplex() gives NaN where the scalar function refuses", () => {
  for (const part of batch.polygammaComplex(1e22, [1, 1])) assertIdentical(part, NaN);
});

/** Arguments of every method of the kernels, mixed, and longer than two chunks. */
const MIXED = Array.from(
  { length: 1301 },
  (_, i) => (i % 9 === 0 ? -1 : 1) * 200 ** Math.sin(i * i),
);

Deno.test("batch digamma() and trigamma() do not depend on an element's neighbours", () => {
  for (const Width of [Float64Array, Float32Array]) {
    const x = new Width(MIXED);
    for (const [, form] of WITH_KERNELS) {
      form(x).forEach((got, i) => assertIdentical(got, form(x.subarray(i, i + 1))[0]));
    }
  }
});

Deno.test("the digamma kernel runs, and holds its bound for every float next to the zero", () => {
  const x = Float32Array.from({ length: 40_000 }, (_, i) => 1.46 + i * 2 ** -23);
  const values = batch.digamma(x);
  values.forEach((got, i) => assertWithin(got, digamma(x[i]), BOUND.A * 2 ** 29));
  // Arithmetic in single precision shows in the last bit of some results.
  assert(values.some((got, i) => got !== Math.fround(digamma(x[i]))));
});
