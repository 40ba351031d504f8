import { assertEquals, assertThrows } from "@std/assert";
import { factorialExact } from "../mod.ts";

Deno.test("factorialExact() is the running product, for a number or a bigint", () => {
  for (let n = 0n, product = 1n; n <= 300n; product *= ++n) {
    assertEquals(factorialExact(n), product);
    assertEquals(factorialExact(Number(n)), product);
  }
});

Deno.test("factorialExact() reaches its limit", () => {
  // Wilson's theorem: (p - 1)! = -1 modulo the prime p = 100,003, and so 2·(p - 3)! is too.
  assertEquals(2n * factorialExact(100_000) % 100_003n, 100_002n);
});

Deno.test("factorialExact() rejects what is no whole number within its limit", () => {
  for (const n of [-1, 0.5, NaN, Infinity, 100_001, -1n, 10n ** 400n]) {
    assertThrows(() => factorialExact(n), RangeError, "limit 100000");
  }
  for (const n of ["1", null, undefined, { re: 1, im: 0 }]) {
    assertThrows(() => factorialExact(n as never), TypeError, "factorialExact: n");
  }
});
