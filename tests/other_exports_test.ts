import { assertEquals, assertThrows } from "@std/assert";
import { bernoulliExact, eulerNumber, horner } from "@specfun/constants";
import { binomialExact, factorialExact } from "@specfun/gamma";
import { polylog, polylogDiagnostics, preparePolylog } from "@specfun/polylog";
import { partsOf, type Value } from "../scripts/reference/point.ts";
import { assertRule, attempt, edgeCalls, EDGES, isSame, mixes } from "./_calls.ts";
import type { Callable } from "./_exports.ts";

const isWhole = (n: number) => Number.isInteger(n) && n >= 0;

Deno.test("the exact functions take whole numbers within their limits, and no other edge", () => {
  for (const fn of [bernoulliExact, eulerNumber, factorialExact]) {
    for (const n of EDGES) {
      if (isWhole(n) && n <= 2) assertEquals(fn(n), fn(BigInt(n)));
      else assertThrows(() => fn(n), RangeError, `${fn.name}: `);
    }
  }
  for (const [n, k] of mixes(EDGES, 2)) {
    if (isWhole(n) && isWhole(k) && Math.min(k, n - k) <= 2) {
      assertEquals(binomialExact(n, k), binomialExact(BigInt(n), BigInt(k)));
    } else assertThrows(() => binomialExact(n, k), RangeError, "binomialExact: ");
  }
});

Deno.test("horner keeps NaN, and its result's type follows x", () => {
  for (const coefficients of [[], ...mixes([NaN, 0, -1, Infinity, 1e308], 2)]) {
    for (const [x] of [...edgeCalls([false]), ...edgeCalls([true])]) {
      const got = horner(coefficients, x);
      const hasNaN = [...coefficients, ...partsOf(x)].some(Number.isNaN);
      const holds = typeof got === typeof x && (!hasNaN || partsOf(got).some(Number.isNaN));
      assertRule(holds, "NaN and the type are kept", "horner", [coefficients, x], got);
    }
  }
});

Deno.test("preparePolylog and polylogDiagnostics end as polylog does at edge values", () => {
  const routes = {
    preparePolylog: (s: Value, z: Value) => preparePolylog(s)(z),
    polylogDiagnostics: (s: Value, z: Value) => polylogDiagnostics(s, z).value,
  };
  for (const args of [[false, false], [true, true]].flatMap(edgeCalls)) {
    const want = attempt({ fn: polylog as Callable }, args);
    for (const [name, fn] of Object.entries(routes)) {
      const got = attempt({ fn: fn as Callable }, args);
      const holds = want instanceof RangeError ? got instanceof RangeError : isSame(got, want);
      assertRule(holds, "The value is that of polylog", name, args, { got, want });
    }
  }
});
