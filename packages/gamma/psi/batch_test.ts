import { assertIdentical, testBatchRegions } from "@specfun/testing";
import * as batch from "../batch.ts";
import { digamma, invDigamma, invTrigamma, polygamma, trigamma } from "./mod.ts";

testBatchRegions("gamma", batch, [digamma, trigamma, polygamma, invDigamma, invTrigamma]);

Deno.test("batch digamma() has the scalar edge values", () => {
  for (const Width of [Float64Array, Float32Array]) {
    const x = new Width([0, -0, -3, 1e-45, -1e-45, 5e-324, -1e30, Infinity, -Infinity, NaN]);
    batch.digamma(x).forEach((got, i) => assertIdentical(got, Width.of(digamma(x[i]))[0]));
  }
});

Deno.test("batch polygammaComplex() gives NaN where the scalar function refuses", () => {
  for (const part of batch.polygammaComplex(1e22, [1, 1])) assertIdentical(part, NaN);
});
