import { assertEquals, assertThrows } from "@std/assert";
import { binomialExact, factorialExact } from "../mod.ts";

Deno.test("binomialExact() builds Pascal's triangle", () => {
  for (let n = 0, row = [1n]; n <= 70; n++) {
    assertEquals(row.map((_, k) => binomialExact(n, k)), row);
    assertEquals(binomialExact(n, n + 1), 0n);
    row = [...row, 0n].map((value, k) => value + (row[k - 1] ?? 0n));
  }
});

Deno.test("binomialExact() takes a huge n, and k next to it", () => {
  const n = 10n ** 400n + 7n;
  let falling = 1n;
  for (let i = 0n; i < 130n; i++) falling *= n - i;
  assertEquals(binomialExact(n, 130), falling / factorialExact(130));
  assertEquals(binomialExact(n, n - 130n), falling / factorialExact(130));
  assertEquals(binomialExact(1e300, 1), BigInt(1e300));
});

Deno.test("binomialExact() reaches its limit", () => {
  assertEquals(binomialExact(200_000, 100_000), 2n * binomialExact(199_999, 99_999));
});

Deno.test("binomialExact() enforces its domain and limits", () => {
  for (const value of [-1, -1n, 0.5, NaN, Infinity]) {
    assertThrows(() => binomialExact(value, 1), RangeError, "binomialExact: n");
    assertThrows(() => binomialExact(1, value), RangeError, "binomialExact: k");
  }
  assertThrows(() => binomialExact(300_000, 100_001), RangeError, "limit 100000");
  assertThrows(() => binomialExact(10n ** 100n, 100_000), RangeError, "20000000 bits");
  for (const value of ["1", null, undefined, { re: 1, im: 0 }]) {
    assertThrows(() => binomialExact(value as never, 1), TypeError, "binomialExact: n");
    assertThrows(() => binomialExact(1, value as never), TypeError, "binomialExact: k");
  }
});
