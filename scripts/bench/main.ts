/** `deno task bench`: finds the cases, runs the chosen ones and prints them. */
import { type Case, PEERS, type Subject } from "./case.ts";
import { javascriptPeers } from "./javascript_peers.ts";
import { nativePeers } from "./native_peers.ts";
import { formatResult, formatScaling } from "./report.ts";
import { type Host, type Result, runCase } from "./run.ts";
import { runScaling, type Scaling } from "./scaling.ts";

const USAGE = `Usage: deno task bench [function | package | case file …] [options]

  --heap     also measure heap bytes per call
  --scaling  instead, check the batch forms' time and extra memory from 1e6 to 1e7 points
  --json     print one JSON record a line`;

const OPTIONS = ["--heap", "--scaling", "--json"];
/**
 * Some 600 packages, which every type check would fetch if they were in the lock file. So this
 * stays out of the import map and the module graph, and the task passes `--no-lock`.
 */
const STDLIB = "npm:@stdlib/math-base-special@0.4.1";
const CASES = new URL("cases/", import.meta.url);

/** A case, and the names that select it. */
interface Entry {
  subject: Subject;
  benchmark: Case;
  names: string[];
}

function fail(message: string): void {
  console.error(message);
  Deno.exitCode = 1;
}

/** Loads every file in `cases/`. One that does not load fails the run but not the others. */
async function findCases(): Promise<Entry[]> {
  const files = [...Deno.readDirSync(CASES)].map(({ name }) => name).sort();
  const entries: Entry[] = [];
  for (const file of files.filter((name) => name.endsWith(".ts"))) {
    try {
      const subject: Subject = (await import(new URL(file, CASES).href)).default;
      for (const benchmark of subject.cases) {
        const names = [benchmark.fn, subject.package, file];
        entries.push({ subject, benchmark, names });
      }
    } catch (error) {
      fail(`cases/${file} does not load: ${(error as Error).message}`);
    }
  }
  return entries;
}

function show<T extends Result | Scaling>(record: T, format: (record: T) => string): void {
  console.log(options.includes("--json") ? JSON.stringify(record) : format(record));
  if (record.problems.length > 0) Deno.exitCode = 1;
}

const options = Deno.args.filter((arg) => arg.startsWith("-"));
const wanted = Deno.args.filter((arg) => !arg.startsWith("-"));
if (options.some((option) => !OPTIONS.includes(option))) {
  console.error(USAGE);
  Deno.exit(options.includes("--help") ? 0 : 2);
}

const entries = await findCases();
const known = new Set(entries.flatMap(({ names }) => names));
const unknown = wanted.filter((name) => !known.has(name));
if (unknown.length > 0) {
  console.error(`No case for ${unknown.join(", ")}. There are: ${[...known].sort().join(", ")}.`);
  Deno.exit(2);
}
const chosen = entries.filter(({ names }) =>
  wanted.length === 0 || names.some((name) => wanted.includes(name))
);

if (options.includes("--scaling")) {
  for (const { subject, benchmark } of chosen) {
    for (const scaling of runScaling(subject, benchmark, () => Deno.memoryUsage().rss)) {
      show(scaling, formatScaling);
    }
  }
} else {
  const host: Host = {
    peers: { ...await javascriptPeers((await import(STDLIB)).default), ...nativePeers() },
    heapBytes: options.includes("--heap") ? () => Deno.memoryUsage().heapUsed : undefined,
  };
  const missing = PEERS.filter((peer) => !host.peers[peer]);
  if (missing.length > 0) {
    console.error(`Not installed: ${missing.join(", ")} (Debian: libgsl-dev, libflint-arb-dev).`);
  }
  console.error("Each × is how many times faster the column's form is than the row.\n");
  for (const { subject, benchmark } of chosen) {
    show(runCase(subject, benchmark, host), formatResult);
  }
}
