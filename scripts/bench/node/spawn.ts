/** Has Node measure a job. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Job } from "../job.ts";
import type { Result } from "../run.ts";
import type { Scaling } from "../scaling.ts";
import type { Stage } from "./stage.ts";

/** Measures the cases of `job` in turn, in one Node process. */
export async function* runJobInNode(job: Job, stage: Stage): AsyncGenerator<Result | Scaling> {
  const cases = job.cases.map(({ file, index }) => ({ file: file.replace(/\.ts$/, ".js"), index }));
  const args = [`${stage.folder}/scripts/bench/node/child.js`, JSON.stringify({ ...job, cases })];
  const child = spawn("node", args, { stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(child, "close");
  for await (const line of createInterface({ input: child.stdout })) yield JSON.parse(line);
  const [status] = await closed;
  if (status !== 0) throw new Error(`Node ended with status ${status}`);
}
