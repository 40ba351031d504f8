import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { bernoulli } from "./bernoulli.ts";
import { bernoulliExact } from "./bernoulli_exact.ts";

Deno.test("bernoulli() is the exact fraction, correctly rounded, up to and past overflow", () => {
  for (let n = 0; n <= 270; n++) {
    const { num, den } = bernoulliExact(n);
    assertStrictEquals(bernoulli(n), Number(`${num * 10n ** 60n / den}e-60`), `n = ${n}`);
  }
  assertEquals(bernoulli(4), -0.03333333333333333);
  assertEquals([260, 262, 1e15 + 1, 1e300].map(bernoulli), [-Infinity, Infinity, 0, -Infinity]);
});

Deno.test("bernoulli() is NaN off the whole numbers, and rejects other types", () => {
  for (const n of [-1, -2, 0.5, NaN, Infinity]) assertEquals(bernoulli(n), NaN);
  for (const n of ["2", 2n, null, undefined, { re: 2, im: 0 }]) {
    assertThrows(() => bernoulli(n as never), TypeError, "bernoulli: n");
  }
});
