import { assertEquals } from "@std/assert";
import { testBatchRegions } from "@specfun/testing";
import * as batch from "./batch.ts";
import * as scalar from "./mod.ts";

testBatchRegions("zeta", batch, Object.values(scalar));

Deno.test("an element beyond the limit or the range is NaN, and its neighbours are not", () => {
  const { re, im } = scalar.zeta({ re: 2, im: 3 });
  assertEquals([...batch.zetaComplex([2, 3, 0.5, 2e6, 2, 3])], [re, im, NaN, NaN, re, im]);
  assertEquals([...batch.hurwitzZeta([-1e300, 0], 2.5)], [NaN, -2]);
});

Deno.test("edge values are the scalar ones", () => {
  const edges = [NaN, 0, 1, -1, -2, Infinity, -Infinity];
  for (
    const name of [
      "zeta",
      "zetaMinusOne",
      "zetaDerivative",
      "dirichletEta",
      "dirichletBeta",
      "harmonic",
    ] as const
  ) {
    assertEquals(
      [...batch[name](edges)],
      edges.map((x) => (scalar[name] as (x: number) => number)(x)),
    );
  }
});
