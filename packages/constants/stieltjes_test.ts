import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { stieltjes } from "./stieltjes.ts";

Deno.test("stieltjes() agrees with Arb's integral method, which its table does not use", () => {
  assertEquals(stieltjes(2), -0.00969036319287232);
  assertEquals(stieltjes(10), 0.0002053328149090648);
  assertEquals(stieltjes(100), -425340157170802700);
  assertEquals(stieltjes(500), -1.1655052722337203e204);
});

Deno.test("stieltjes() gives the Laurent series of ζ", () => {
  let sum = 0;
  for (let n = 0, factorial = 1; n < 30; factorial *= ++n) sum += stieltjes(n) / factorial;
  assertAlmostEquals(sum - 1, -0.5, 1e-15);
});

Deno.test("stieltjes() is NaN off the whole numbers, and throws past its limit", () => {
  for (const n of [-1, 0.5, 500.5, NaN, Infinity]) assertEquals(stieltjes(n), NaN);
  assertThrows(() => stieltjes(501), RangeError, "limit on n is 500");
  assertThrows(() => stieltjes(1n as never), TypeError, "stieltjes: n");
});
