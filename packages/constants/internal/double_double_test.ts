import { assert, assertEquals } from "@std/assert";
import { forAll, reals } from "@specfun/testing";
import * as dd from "./double_double.ts";

/** The exact sum of `terms`, in units of 2^-300. */
const exact = (...terms: number[]) => terms.reduce((sum, x) => sum + BigInt(x * 2 ** 300), 0n);
const ONE = exact(1);
const size = (n: bigint) => n < 0n ? -n : n;
const assertClose = (got: bigint, want: bigint) => assert(size(got - want) << 102n <= size(want));
const operands = [reals(1e-9, 1e9), reals(1e-9, 1e9)] as const;

Deno.test("the errors of sums and products are exact", () => {
  forAll<[number, number]>([...operands], (a, b) => {
    const [large, small] = [Math.max(a, b), -Math.min(a, b)];
    assertEquals(exact(a - b, dd.sumError(a, -b, a - b)), exact(a, -b));
    assertEquals(exact(dd.normalize(large, small), dd.low[0]), exact(large, small));
    assertEquals(dd.orderedSumError(large, small, large + small), dd.low[0]);
    assertEquals(exact(a * b, dd.productError(a, b, a * b)) * ONE, exact(a) * exact(b));
    assertEquals(exact(a * a, dd.squareError(a, a * a)) * ONE, exact(a) ** 2n);
  });
});

Deno.test("sums, products, quotients and roots hold 102 bits", () => {
  forAll<[number, number]>([...operands], (a, b) => {
    const aLow = a * 3e-17, bLow = b * -5e-17, x = exact(a, aLow), y = exact(b, bLow);
    assertClose(exact(dd.add(a, aLow, b, bLow), dd.low[0]), x + y);
    assertClose(exact(dd.multiply(a, aLow, b, bLow), dd.low[0]) * ONE, x * y);
    assertClose(exact(dd.divide(a, aLow, b, bLow), dd.low[0]) * y, x * ONE);
    assertClose(exact(dd.squareRoot(a, aLow), dd.low[0]) ** 2n, x * ONE);
  });
});
