import { assert, assertThrows } from "@std/assert";
import { assertIdentical, BOUND, testBatchRegions } from "@specfun/testing";
import * as batch from "./batch.ts";
import * as scalar from "./mod.ts";

testBatchRegions("gamma", batch, Object.values(scalar));

const KERNELS = (["erf", "erfc", "invErf", "invErfc"] as const)
  .map((name) => [batch[name], scalar[name] as (x: number) => number] as const);
const WIDTHS = [Float64Array, Float32Array];
const EDGES = [0, -0, 28, -28, 1e30, -1e300, Infinity, -Infinity, NaN];

/** Values from every row, with edge values strewn in, longer than two chunks. */
const MIXED = Array.from(
  { length: 1301 },
  (_, i) => i % 7 === 0 ? EDGES[i / 7 % EDGES.length] : 28 * Math.sin(i * i) ** 5,
);

Deno.test("the kernels compile and run", () => {
  for (const [form, f] of KERNELS) {
    // Arithmetic in single precision shows in the last bit of some results.
    const x = new Float32Array(MIXED).filter((x) => Number.isFinite(f(x)));
    assert(form(x).some((y, i) => y !== Math.fround(f(x[i]))));
  }
});

Deno.test("the kernels give the scalar edge values", () => {
  for (const [form, f] of KERNELS) {
    for (const width of WIDTHS) {
      form(new width(EDGES)).forEach((y, i) => assertIdentical(y, f(EDGES[i])));
    }
  }
});

Deno.test("a result of the kernels does not depend on its neighbours", () => {
  for (const [form] of KERNELS) {
    for (const width of WIDTHS) {
      const x = new width(MIXED);
      form(x).forEach((y, i) => assertIdentical(y, form(x.subarray(i, i + 1))[0]));
    }
  }
});

Deno.test("the single-precision kernels hold on every 4099th float", () => {
  const bits = Uint32Array.from({ length: 2 ** 32 / 4099 }, (_, i) => i * 4099);
  for (const [form, f] of KERNELS) {
    const x = new Float32Array(bits.buffer).filter((x) => Number.isFinite(f(x)));
    form(x).forEach((y, i) => {
      const want = f(x[i]), binade = Math.max(Math.floor(Math.log2(Math.abs(want))), -126);
      if (!(Math.abs(y - want) <= BOUND.A * 2 ** (binade - 23))) assert(false, `at ${x[i]}`);
    });
  }
});

Deno.test("batch faddeeva() takes reals to an interleaved array", () => {
  const x = new Float64Array(5000).map((_, i) => i / 100 - 25), values = batch.faddeeva(x);
  x.forEach((x, i) =>
    assertIdentical({ re: values[2 * i], im: values[2 * i + 1] }, scalar.faddeeva(x))
  );

  const out = new Float64Array(2 * x.length);
  out.set(x);
  batch.faddeeva(out.subarray(0, x.length), out).forEach((y, i) => assertIdentical(y, values[i]));
  assertThrows(() => batch.faddeeva(x, x), RangeError, "out must have length 10000");
});
