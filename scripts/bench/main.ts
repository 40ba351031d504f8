/** `deno task bench`: finds the cases, runs the chosen ones and prints them. */
import { stop } from "../command_line.ts";
import { denoPeers } from "./deno_peers.ts";
import { type Job, runJob } from "./job.ts";
import { runJobInNode } from "./node/spawn.ts";
import { writePerformancePage } from "./page/write.ts";
import { formatResult, formatScaling, formatSet } from "./report.ts";
import type { Result } from "./run.ts";
import type { Scaling } from "./scaling.ts";
import { type Entry, findCases, namesOfCase, standardSet } from "./select.ts";

const USAGE = `Usage: deno task bench [function | package/ | case file …] [options]

  --set      only the standard set, with its geometric means and least ratios
  --node     measure the npm build under Node
  --heap     also measure heap bytes per call
  --scaling  instead, check the batch forms' time and extra memory from 1e6 to 1e7 points
  --json     print one JSON record a line
  --page     alone: measure everything, and write docs/performance.md`;

const OPTIONS: string[] = USAGE.match(/--\w+/g)!;

const options = Deno.args.filter((arg) => arg.startsWith("-"));
const wanted = Deno.args.filter((arg) => !arg.startsWith("-"));
const has = (option: string): boolean => options.includes(option);

function fail(message: string): void {
  console.error(message);
  Deno.exitCode = 1;
}

function choose(entries: Entry[]): Entry[] {
  const known = new Set(entries.flatMap(namesOfCase));
  const unknown = wanted.filter((name) => !known.has(name));
  if (unknown.length > 0) {
    stop(`No case for ${unknown.join(", ")}. There are: ${[...known].sort().join(", ")}.`);
  }
  return entries.filter((entry) =>
    wanted.length === 0 || namesOfCase(entry).some((name) => wanted.includes(name))
  );
}

async function* measure(cases: Entry[]): AsyncGenerator<Result | Scaling> {
  const job: Job = { cases, heap: has("--heap"), scaling: has("--scaling") };
  if (!has("--node")) return yield* runJob(job, job.scaling ? {} : await denoPeers());
  // The compiler is slow to load, and would fill the heap of a run that does not need it.
  const { buildStage } = await import("./node/stage.ts");
  using stage = await buildStage(cases.map(({ subject }) => subject.package));
  yield* runJobInNode(job, stage);
}

async function print(cases: Entry[]): Promise<void> {
  if (!has("--scaling")) {
    console.error("Each × is how many times faster the column's form is than the row.\n");
  }
  const results: Result[] = [];
  for await (const record of measure(cases)) {
    const isResult = "measurements" in record;
    if (isResult) results.push(record);
    if (has("--json")) console.log(JSON.stringify(record));
    else console.log(isResult ? formatResult(record) : formatScaling(record));
    if (record.problems.length > 0) Deno.exitCode = 1;
  }
  if (has("--set") && !has("--json") && results.length > 0) console.log(formatSet(results));
}

async function writePage(entries: Entry[]): Promise<void> {
  const set = standardSet(entries, fail);
  if (Deno.exitCode !== 0) return;
  const { measureAll } = await import("./page/measure.ts");
  const figures = await measureAll(set, entries.filter((entry) => !set.includes(entry)));
  writePerformancePage(figures, "docs");
  for (const { fn, problems } of [...Object.values(figures.set).flat(), ...figures.others]) {
    for (const problem of problems) fail(`${fn}: ${problem}`);
  }
}

if (has("--page") && Deno.args.length > 1) stop(USAGE);
if (options.some((option) => !OPTIONS.includes(option))) stop(USAGE, has("--help") ? 0 : 2);
const entries = await findCases(fail);
if (has("--page")) await writePage(entries);
else await print(choose(has("--set") ? standardSet(entries, fail) : entries));
