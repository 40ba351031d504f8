import { assertEquals, assertThrows } from "@std/assert";
import { eulerNumber } from "./euler_number.ts";

Deno.test("eulerNumber() inverts the series of cosh", () => {
  const numbers = Array.from({ length: 80 }, (_, n) => eulerNumber(n));
  for (let n = 0; n < numbers.length; n++) {
    let sum = 0n, binomial = 1n;
    for (let k = 0; k <= n; k++) {
      if (k % 2 === 0) sum += binomial * numbers[n - k];
      binomial = binomial * BigInt(n - k) / BigInt(k + 1);
    }
    assertEquals(sum, n === 0 ? 1n : 0n, `n = ${n}`);
  }
});

Deno.test("eulerNumber() agrees with FLINT at its limit", () => {
  assertEquals(eulerNumber(2000n) % 1_000_000_007n, 592254040n);
});

Deno.test("eulerNumber() throws for anything but a whole number up to its limit", () => {
  for (const n of [2001, -2, 0.5, NaN]) assertThrows(() => eulerNumber(n), RangeError, "2000");
  assertThrows(() => eulerNumber("2" as never), TypeError, "eulerNumber: n");
});
