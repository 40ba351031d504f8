import { assert, assertEquals } from "@std/assert";
import { between, fitHeight, fromScreen, move, roundWithin, toScreen, withAspect } from "./view.ts";

const view = between(-2, 6, 1, 5);

Deno.test("a view's top left corner is the screen's origin", () => {
  assertEquals(fromScreen(view, [0, 0]), [-2, 5]);
  assertEquals(toScreen(view, [6, 1]), [1, 1]);
});

Deno.test("move carries a point with the pointer while it zooms", () => {
  assertEquals(move(view, [0, 0], [0.5, 1], 0.5), between(-4, 0, 5, 7));
  assertEquals(move(view, [0.5, 0.5], [0.5, 0.5], 1, 2), between(-2, 6, -1, 7));
});

Deno.test("move stops before doubles run out", () => {
  for (const scale of [1e-15, 1e305, NaN]) assertEquals(move(view, [0, 0], [0, 0], scale), view);
});

Deno.test("withAspect only adds to a view", () => {
  assertEquals(withAspect(view, 1), between(-2, 6, -1, 7));
  assertEquals(withAspect(view, 4), between(-6, 10, 1, 5));
});

Deno.test("fitHeight holds the values, but not a pole", () => {
  const values = Float64Array.from({ length: 101 }, (_, i) => i).fill(1e9, 100).fill(NaN, 0, 1);
  const { y, height } = fitHeight(view, values);
  assert(y - height / 2 < 1 && y + height / 2 > 99 && height < 300);
  assertEquals(fitHeight(view, Float64Array.of(NaN, Infinity)), view);
  assertEquals(fitHeight(view, Float64Array.of(0, 0)), between(-2, 6, -0.5, 0.5));
});

Deno.test("roundWithin keeps more digits in a smaller view", () => {
  assertEquals([10, 2e-5].map((side) => roundWithin(Math.PI, side)), [3.14, 3.14159265]);
});
