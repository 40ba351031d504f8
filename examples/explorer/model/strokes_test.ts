import { assertEquals } from "@std/assert";
import { refine, strokes } from "./strokes.ts";
import { between } from "./view.ts";

const runLengths = (...ys: number[]) => strokes(ys.map((y, x) => [x, y])).map((run) => run.length);

Deno.test("a line breaks at poles, steps and gaps", () => {
  assertEquals(runLengths(-1, -2, -9, 9, 2, 1), [3, 3]);
  assertEquals(runLengths(0, 0, 0, 1, 1), [3, 2]);
  assertEquals(runLengths(NaN, 0, 1, Infinity, 2, 3), [2, 2]);
});

Deno.test("a line goes on through steep slopes and peaks", () => {
  assertEquals(runLengths(0, 1, 50, 51, 40, 0), [6]);
});

Deno.test("refine splits the steps at a pole and at the domain's end, and no others", () => {
  const xs = Float64Array.of(0, 1, 2, 3, 4, 5);
  const refined = refine(xs, Float64Array.of(NaN, 0, 0, -9, -99, 9), between(0, 5, -1, 1));
  const counts = [0, 1, 2, 3, 4].map((i) => refined.filter((x) => Math.floor(x) === i).length);
  assertEquals(counts, [16, 1, 16, 1, 16]);
});
