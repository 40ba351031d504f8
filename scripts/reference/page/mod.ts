/** `deno task accuracy --page`. */
import type { Budget } from "../sweep.ts";
import { measureAll } from "./measure.ts";
import { isBroken } from "./tables.ts";
import { writeAccuracyPages } from "./write.ts";

/** Sweeps every region and writes the pages. Returns whether all bounds hold. */
export async function makePages(budget: Budget): Promise<boolean> {
  const figures = await measureAll(budget);
  await writeAccuracyPages(figures, budget, "docs");
  const broken = figures.surveys.filter(isBroken);
  for (const { fn, form, region, bound } of broken) {
    console.error(`OVER ${bound}: ${fn}, ${form}, ${region}`);
  }
  return broken.length === 0;
}
