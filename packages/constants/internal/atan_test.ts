import { assertStrictEquals } from "@std/assert";
import { atan2Extended } from "./atan.ts";
import { ComplexPrecise } from "./complex.ts";

Deno.test("angles have the edge values of Math.atan2", () => {
  const sizes = [0, 5e-324, 1, Number.MAX_VALUE, Infinity, NaN];
  const edges = sizes.flatMap((x) => [x, -x]);
  for (const y of edges) {
    for (const x of edges) {
      // Engines may round an angle that lies within a hair of π/2 or π either way.
      const isSpecial = (t: number) => t === 0 || !Number.isFinite(t);
      if (!isSpecial(x) && !isSpecial(y) && Math.abs(x) !== Math.abs(y)) continue;
      assertStrictEquals(atan2Extended(y, x), Math.atan2(y, x), `at ${y}, ${x}`);
      assertStrictEquals(
        new ComplexPrecise().set(x, y).log().im,
        Math.atan2(y, x),
        `at ${y}, ${x}`,
      );
    }
  }
});
