import { assertEquals } from "@std/assert";
import { assertIdentical, assertWithin, BOUND, forAll, reals, testRegions } from "@specfun/testing";
import { generalizedHarmonic, harmonic, zeta } from "../mod.ts";

testRegions("zeta", generalizedHarmonic);

Deno.test("generalizedHarmonic() has its limits at infinite n and r", () => {
  assertWithin(generalizedHarmonic(Infinity, 10), 1.000994575127818, BOUND.A);
  assertEquals([2, 1, 0, -3].map((r) => generalizedHarmonic(Infinity, r)), [
    zeta(2),
    Infinity,
    Infinity,
    Infinity,
  ]);
  assertEquals([5, 0, -0.5].map((n) => generalizedHarmonic(n, Infinity)), [1, 0, -Infinity]);
  assertEquals([5, 1, 0, 0.5].map((n) => generalizedHarmonic(n, -Infinity)), [Infinity, 1, 0, NaN]);
});

Deno.test("generalizedHarmonic() has its poles and zeros at negative n", () => {
  assertEquals([2, 3, 0.5, -0.5, -4].map((r) => generalizedHarmonic(-1, r)), [
    -Infinity,
    NaN,
    -Infinity,
    0,
    0,
  ]);
  assertEquals([2, 3, 0.5, -2].map((r) => generalizedHarmonic(-3, r)), [-Infinity, NaN, NaN, -5]);
  assertIdentical(generalizedHarmonic(-0.5, -2), 0);
});

Deno.test("generalizedHarmonic() gives whole sums of powers exactly", () => {
  for (let m = 0; m <= 52; m++) {
    for (let n = 1, sum = 1n; n <= 3000 && sum < 2n ** 53n; sum += BigInt(++n) ** BigInt(m)) {
      assertIdentical(generalizedHarmonic(n, -m), Number(sum));
    }
  }
  assertIdentical(generalizedHarmonic(134217727, -1), 134217727 * 2 ** 26);
});

Deno.test("generalizedHarmonic() is harmonic() at r = 1, and next to it", () => {
  forAll([reals(-0.9, 1e6)], (n) => {
    assertIdentical(generalizedHarmonic(n, 1), harmonic(n));
    assertWithin(generalizedHarmonic(n, 1 - 2 ** -53), harmonic(n), 10);
  });
});

Deno.test("generalizedHarmonic() obeys its recurrence", () => {
  forAll([reals(0.5, 50), reals(-40, 80)], (n, r) => {
    const before = generalizedHarmonic(n - 1, r), last = n ** -r;
    assertWithin(generalizedHarmonic(n, r), before + last, 8, Math.abs(before) + last);
  });
});
