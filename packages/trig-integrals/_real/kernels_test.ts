import { assert } from "@std/assert";
import { assertIdentical, assertWithin, BOUND } from "@specfun/testing";
import * as batch from "../batch.ts";
import * as scalar from "../mod.ts";

const NAMES = ["sinIntegral", "cosIntegral", "fresnelS", "fresnelC"] as const;
const WIDTHS = [Float64Array, Float32Array];
const EDGES = [0, -0, 5e-324, 1e-300, 1e-42, 1e30, -1e300, Infinity, -Infinity, NaN];

/** Values for every method, with edge values strewn in, longer than two chunks. */
const MIXED = Array.from(
  { length: 1301 },
  (_, i) => i % 7 === 0 ? EDGES[i / 7 % EDGES.length] : Math.sin(i * i) * 10 ** (i % 6 - 1),
);

/** Every 4099th single from 2^-40 to 2^40. */
const SINGLES = new Float32Array(
  Uint32Array.from({ length: 163_000 }, (_, i) => (87 << 23) + 4099 * i).buffer,
);

for (const name of NAMES) {
  const form = batch[name], f: (x: number) => number = scalar[name];

  Deno.test(`the kernel of ${name}() holds its bound on a dense grid of singles`, () => {
    const got = form(SINGLES);
    let differences = 0;
    SINGLES.forEach((x, i) => {
      if (got[i] === Math.fround(f(x))) return;
      differences++;
      assertWithin(got[i], f(x), BOUND.A * 2 ** 29, name === "cosIntegral" && x > 5 ? 1 / x : 0);
    });
    // The plain loop would round the scalar values, so differences show that the kernel ran.
    assert(differences > 0);
  });

  Deno.test(`the kernel of ${name}() gives the scalar edge values`, () => {
    for (const Width of WIDTHS) {
      const x = new Width(EDGES), want = x.map(f);
      form(x).forEach((got, i) => assertIdentical(got, want[i]));
    }
  });

  Deno.test(`the kernel of ${name}() ignores position, neighbours and length`, () => {
    for (const Width of WIDTHS) {
      const x = new Width(MIXED);
      form(x).forEach((got, i) => assertIdentical(got, form(x.subarray(i, i + 1))[0]));
    }
  });
}
