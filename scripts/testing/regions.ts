/** Tests against the committed reference tables. */
import type { Callable } from "../reference/measure.ts";
import {
  batchName,
  measureBatch32,
  measureBatch64,
  measureScalar,
  worstOf,
} from "../reference/measure.ts";
import { readTable } from "../reference/table.ts";
import { assertOutcome } from "./assertions.ts";

/** Registers a test for each region of `fn`, a scalar function of the package in `folder`. */
export function testRegions(folder: string, fn: Callable): void {
  for (const { form, name, bound, points } of readTable(folder, fn.name)) {
    Deno.test(`${fn.name}() is within its bound: ${form}, ${name}`, () => {
      assertOutcome(worstOf(measureScalar(fn, points)), bound);
    });
  }
}

/** Registers a test of every region, in both widths, for the batch forms of each of `scalars`. */
export function testBatchRegions(folder: string, batches: object, scalars: Callable[]): void {
  for (const scalar of scalars) {
    Deno.test(`batch ${scalar.name}() is within its bounds in both widths`, () => {
      for (const { form, name, bound, points } of readTable(folder, scalar.name)) {
        const batch = Reflect.get(batches, batchName(scalar.name, form));
        const label = `(${form}, ${name}`;
        assertOutcome(worstOf(measureBatch64(batch, points)), bound, `${label}, 64 bits)`);
        assertOutcome(worstOf(measureBatch32(batch, scalar, points)), bound, `${label}, 32 bits)`);
      }
    });
  }
}
