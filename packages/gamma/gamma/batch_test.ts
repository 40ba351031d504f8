import { assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, testBatchRegions } from "@specfun/testing";
import * as batch from "./batch.ts";
import { factorial, gamma, gammaSign, logFactorial, logGamma, reciprocalGamma } from "./mod.ts";

const scalars = [gamma, reciprocalGamma, logGamma, factorial, logFactorial];

testBatchRegions("gamma", batch, scalars);

Deno.test("the batch forms have the scalar edge values, in both widths", () => {
  const edges = [NaN, 0, -0, 1, 2, -1, -3, -300.5, 2 ** 127, -(2 ** 127), Infinity, -Infinity];
  for (const scalar of [...scalars, gammaSign] as ((x: number) => number)[]) {
    const form = batch[scalar.name as "gamma"];
    form(edges).forEach((got, i) => assertIdentical(got, scalar(edges[i])));
    form(new Float32Array(edges)).forEach((got, i) =>
      assertIdentical(got, Math.fround(scalar(edges[i])))
    );
  }
});

Deno.test("batch gamma() is correctly rounded at whole numbers, in both widths", () => {
  const ns = Array.from({ length: 172 }, (_, i) => i + 1);
  assertEquals([...batch.gamma(ns)], ns.map(gamma));
  assertEquals([...batch.gamma(new Float32Array(ns))], ns.map(gamma).map(Math.fround));
});

Deno.test("batch factorial() is correctly rounded, and NaN between whole numbers", () => {
  const ns = Array.from({ length: 350 }, (_, i) => i / 2 - 1);
  assertEquals([...batch.factorial(ns)], ns.map(factorial));
  assertEquals([...batch.factorial(new Float32Array(ns))], ns.map(factorial).map(Math.fround));
});

Deno.test("batch gamma() keeps the type of its array", () => {
  const singles = batch.gamma(new Float32Array([5])), halves = batch.gamma(new Float16Array([5]));
  assertEquals([singles, halves], [new Float32Array([24]), new Float16Array([24])]);
  assertType<IsExact<typeof singles, Float32Array>>(true);
});
