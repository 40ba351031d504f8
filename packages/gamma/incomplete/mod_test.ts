import { assert } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import * as functions from "./mod.ts";

const SIZES = [
  5e-324,
  1e-300,
  1e-20,
  0.1,
  0.5,
  1 - 2 ** -53,
  1,
  2,
  100,
  1e15,
  1e160,
  Number.MAX_VALUE,
];

/** Every list of `length` sizes. */
function mixes(length: number): number[][] {
  return length === 0 ? [[]] : mixes(length - 1).flatMap((mix) => SIZES.map((x) => [...mix, x]));
}

for (const [name, fn] of Object.entries<(...args: number[]) => number>(functions)) {
  Deno.test(`${name}() stays in its range for every mix of sizes`, () => {
    const takesFraction = name.startsWith("inv") || fn.length === 3;
    const most = fn.length === 3 || name === "gammaP" || name === "gammaQ" ? 1 : Infinity;
    for (const args of mixes(fn.length).filter((mix) => !takesFraction || mix.at(-1)! <= 1)) {
      const value = fn(...args);
      assert(value >= 0 && value <= most && !Object.is(value, -0), `${value} at ${args}`);
    }
  });

  Deno.test(`${name}() passes NaN on from each argument`, () => {
    for (let i = 0; i < fn.length; i++) {
      for (const other of [0, 0.5, 1, Infinity]) {
        assert(Number.isNaN(fn(...Array(fn.length).fill(other).with(i, NaN))));
      }
    }
  });
}

Deno.test("the incomplete functions take and give numbers", () => {
  type OfTwo = (a: number, x: number) => number;
  type OfThree = (a: number, b: number, x: number) => number;
  assertType<IsExact<typeof functions.gammaP, OfTwo>>(true);
  assertType<IsExact<typeof functions.invBetaInc, OfThree>>(true);
});
