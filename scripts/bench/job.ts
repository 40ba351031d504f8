/** A list of cases to measure, and its loop, which Deno and Node share. */
import { memoryUsage } from "node:process";
import type { Subject } from "./case.ts";
import { type Host, type Result, runCase } from "./run.ts";
import { runScaling, type Scaling } from "./scaling.ts";

/** A case's file in `cases/`, and its place in that file. */
export interface Address {
  file: string;
  index: number;
}

/** What to measure, as plain data. */
export interface Job {
  cases: Address[];
  /** Whether to measure heap bytes per call too. */
  heap?: boolean;
  /** Whether to check the scaling of the batch forms instead. */
  scaling?: boolean;
}

/** The default export of a file in `cases/`. */
export async function loadSubject(file: string): Promise<Subject> {
  return (await import(new URL(`cases/${file}`, import.meta.url).href)).default;
}

/** Measures the cases of `job` in turn, in this process. */
export async function* runJob(job: Job, peers: Host["peers"]): AsyncGenerator<Result | Scaling> {
  const heapBytes = job.heap ? () => memoryUsage().heapUsed : undefined;
  for (const { file, index } of job.cases) {
    const subject = await loadSubject(file), benchmark = subject.cases[index];
    if (job.scaling) yield* runScaling(subject, benchmark, () => memoryUsage().rss);
    else yield runCase(subject, benchmark, { peers, heapBytes });
  }
}
