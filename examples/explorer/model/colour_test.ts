import { assert, assertEquals } from "@std/assert";
import { colour } from "./colour.ts";

const rgb = (re: number, im: number) => [...colour(Float64Array.of(re, im)).slice(0, 3)];

Deno.test("zeros are black, infinities white, and NaN grey", () => {
  assertEquals(rgb(0, -0), [0, 0, 0]);
  assertEquals(rgb(Infinity, NaN), [255, 255, 255]);
  assertEquals(rgb(1, NaN), [128, 128, 128]);
});

Deno.test("hue follows the phase without a seam, and lightness the modulus", () => {
  const [red, green, blue] = rgb(1, 0);
  assert(red > green && red > blue);
  assert(rgb(-1, 0)[0] < rgb(-1, 0)[1]);
  assertEquals(rgb(-1, 0), rgb(-1, -0));
  assert(rgb(2 ** -9, 0)[1] < green && green < rgb(2 ** 9, 0)[1]);
});
