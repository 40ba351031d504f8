/** One process of the page's sweep. It takes every nth region and plot, and writes their figures. */
import { serialize } from "node:v8";
import { loadSpecs } from "../specs.ts";
import type { Budget } from "../sweep.ts";
import { loadLibraries } from "./libraries.ts";
import { loadJudge } from "./peers.ts";
import { type Curves, PLOTS, trace } from "./plots.ts";
import { type Survey, survey } from "./survey.ts";

/** This script's argument, as JSON. */
export interface Shard {
  index: number;
  count: number;
  budget: Budget;
  /** Where the figures go. They are not JSON, which has no Infinity. */
  file: string;
}

/** What is measured for the page. */
export interface Figures {
  surveys: Survey[];
  curves: Curves[];
}

const PROGRESS_EVERY = 25;

const { index, count, budget, file }: Shard = JSON.parse(Deno.args[0]);
// JSON turns `--seconds Infinity` into null.
budget.seconds ??= Infinity;
const isMine = (_: unknown, k: number): boolean => k % count === index;
const specs = await loadSpecs(), judge = await loadJudge(await loadLibraries());
const figures: Figures = { surveys: [], curves: [] };

for (const plot of PLOTS.filter(isMine)) {
  figures.curves.push(await trace(plot, specs, budget, judge));
}
const mine = specs.flatMap((spec) => spec.regions.map((region) => ({ spec, region }))).filter(
  isMine,
);
for (const { spec, region } of mine) {
  const done = figures.surveys.push(await survey(spec, region, budget, judge));
  if (index === 0 && done % PROGRESS_EVERY === 0) {
    console.error(`${Math.round(100 * done / mine.length)}% of the regions, up to ${spec.name}`);
  }
}
Deno.writeFileSync(file, serialize(figures));
