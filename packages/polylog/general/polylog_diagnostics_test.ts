import { assert, assertEquals, assertThrows } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { assertIdentical, assertWithin } from "@specfun/testing";
import { readTable } from "../../../scripts/reference/table.ts";
import { type Complex, polylog, polylogDiagnostics } from "../mod.ts";

const asComplex = (z: number | Complex) => typeof z === "number" ? { re: z, im: 0 } : z;

const points = readTable("polylog", "polylog").flatMap((region) => region.points)
  .map(({ args: [s, z], want }) => ({ s, z, want: asComplex(want) }))
  .filter(({ want }) => Number.isFinite(want.re + want.im));

Deno.test("polylogDiagnostics() gives polylog()'s value, whose error is within the estimate", () => {
  for (const { s, z, want } of points) {
    const { value, errorEstimate } = polylogDiagnostics(s, z);
    assertIdentical(value, polylog(s, z));
    assertWithin(asComplex(value), want, errorEstimate / Number.EPSILON);
  }
});

Deno.test("polylogDiagnostics() meets a looser tolerance with fewer terms", () => {
  let before = Infinity;
  for (const tolerance of [1e-15, 1e-12, 1e-8, 1e-3]) {
    let total = 0;
    for (const { s, z, want } of points) {
      const { value, terms, errorEstimate } = polylogDiagnostics(s, z, { tolerance });
      assertWithin(asComplex(value), want, errorEstimate / Number.EPSILON);
      assertWithin(asComplex(value), want, tolerance / Number.EPSILON);
      total += terms;
    }
    assert(total < 0.9 * before, `${total} terms at ${tolerance}`);
    before = total;
  }
});

Deno.test("polylogDiagnostics() names the method and the depth", () => {
  const cases = [
    [0.5, 0, "limit", 0],
    [3, -2, "fixed order", 0],
    [-3, 0.5, "rational function", 0],
    [0.5, 0.1, "defining series", 0],
    [0.5, 0.9, "series about 1", 0],
    [2.5, -1.1, "series about -1", 0],
    [2.5, -1e6, "inversion", 1],
    [-20.5, -0.1, "pole sum", 0],
    [25.5, -100, "integral", 0],
  ] as const;
  for (const [s, x, method, depth] of cases) {
    const report = polylogDiagnostics(s, x);
    assertEquals([report.method, report.depth], [method, depth]);
  }
});

Deno.test("polylogDiagnostics() has the type of its arguments, and checks them", () => {
  const real = polylogDiagnostics(2, 0.5).value,
    complex = polylogDiagnostics(2, asComplex(3)).value;
  assertType<IsExact<typeof real, number>>(true);
  assertType<IsExact<typeof complex, Complex>>(true);
  for (const tolerance of [0, -1, NaN, "1e-6" as never, null as never]) {
    assertThrows(() => polylogDiagnostics(2, 0.5, { tolerance }), RangeError, "tolerance");
  }
  assertThrows(() => polylogDiagnostics(2, 0.5, 1e-6 as never), TypeError, "options");
  assertThrows(() => polylogDiagnostics(2, "1" as never), TypeError, "polylogDiagnostics: z");
});
