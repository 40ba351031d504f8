import { assertEquals, assertThrows } from "@std/assert";
import { bernoulliExact } from "./bernoulli_exact.ts";

Deno.test("bernoulliExact() satisfies Σ C(n + 1, k) B(k) = 0", () => {
  const numbers = Array.from({ length: 80 }, (_, n) => bernoulliExact(n));
  const common = numbers.reduce((product, { den }) => product * den, 1n);
  for (let n = 1; n < numbers.length; n++) {
    let sum = 0n, binomial = 1n;
    for (let k = 0; k <= n; k++) {
      sum += binomial * numbers[k].num * (common / numbers[k].den);
      binomial = binomial * BigInt(n + 1 - k) / BigInt(k + 1);
    }
    assertEquals(sum, 0n, `n = ${n}`);
  }
});

Deno.test("bernoulliExact() agrees with FLINT at its limit", () => {
  const { num, den } = bernoulliExact(2000n);
  assertEquals([num % 1_000_000_007n, den], [-479916381n, 2338224387510n]);
});

Deno.test("bernoulliExact() throws for anything but a whole number up to its limit", () => {
  for (const n of [2001, 2001n, 10n ** 400n, -1, -1n, 0.5, NaN, Infinity]) {
    assertThrows(() => bernoulliExact(n), RangeError, "2000");
  }
  for (const n of ["2", null, undefined]) {
    assertThrows(() => bernoulliExact(n as never), TypeError, "bernoulliExact: n");
  }
});
