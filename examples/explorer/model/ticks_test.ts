import { assertEquals } from "@std/assert";
import { ticks } from "./ticks.ts";

const labels = (...range: Parameters<typeof ticks>) => ticks(...range).map(({ label }) => label);

Deno.test("ticks are round numbers at every scale", () => {
  assertEquals(labels(0.1, 0.5, 6), ["−0.1", "0", "0.1", "0.2", "0.3"]);
  assertEquals(labels(0, 5e200, 3), ["−2e200", "0", "2e200"]);
  assertEquals(labels(0, 3e-9, 4), ["−1e−9", "0", "1e−9"]);
  assertEquals(labels(1, 2.5e-12, 3), ["0.999999999999", "1", "1.000000000001"]);
});
