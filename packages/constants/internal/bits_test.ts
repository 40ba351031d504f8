import { assertEquals, assertStrictEquals } from "@std/assert";
import { copySign, exponentOf, highWord, powerOfTwo, scale, scaleSum, signBit } from "./bits.ts";

const TINY = Number.MIN_VALUE;

Deno.test("exponentOf(), powerOfTwo() and scale() agree with repeated doubling", () => {
  for (let n = -1074, power = TINY; n <= 1023; n++, power *= 2) {
    assertEquals([exponentOf(power), exponentOf(-power)], [n, n]);
    assertEquals([scale(1, n), scale(power, -n), scale(TINY, n + 1074)], [power, 1, power]);
    if (n >= -1022) assertEquals(powerOfTwo(n), power);
  }
  assertEquals([1.99, 0, Infinity, NaN].map(exponentOf), [0, -1087, 1024, 1024]);
});

Deno.test("scale() rounds once, and saturates for any n", () => {
  assertEquals(scale(1 + 2 ** -52, -1075), TINY);
  assertEquals(scale(1.5 - 2 ** -52, -1074), TINY);
  assertEquals(scale(Number.MAX_VALUE, -2098), TINY);
  assertStrictEquals(scale(-Number.MAX_VALUE, -1e9), -0);
  assertEquals([scale(TINY, 1e9), scale(0, 1e9)], [Infinity, 0]);
});

Deno.test("scaleSum() lets the low part break a subnormal tie", () => {
  assertEquals(scaleSum(2.5, 1e-16, -1074), 3 * TINY);
  assertEquals(scaleSum(1.5, -1e-16, -1074), TINY);
  assertStrictEquals(scaleSum(-0.5, 1e-17, -1074), -0);
  assertEquals(scaleSum(1, 0.5, 3), 12);
});

Deno.test("signs and the high word", () => {
  assertEquals([-0, 0, -1, 1, NaN].map(signBit), [true, false, true, false, false]);
  assertEquals([copySign(3, -0), copySign(-3, 0)], [-3, 3]);
  assertEquals([highWord(1), highWord(-2)], [0x3ff00000, 0xc0000000 | 0]);
});
