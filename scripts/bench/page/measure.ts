/** Takes every measurement of the performance page. */
import { cpus, loadavg } from "node:os";
import { run } from "../../run.ts";
import { PACKAGES } from "../../tree.ts";
import { denoPeers } from "../deno_peers.ts";
import { runJob } from "../job.ts";
import { runJobInNode } from "../node/spawn.ts";
import { buildStage } from "../node/stage.ts";
import type { Result } from "../run.ts";
import type { Scaling } from "../scaling.ts";
import type { Entry } from "../select.ts";
import { NPM_PEERS } from "../versions.ts";
import { measureStartup, type Startup } from "./startup.ts";

/** The functions whose heap bytes are shown, for each of their methods. */
const HEAP_FUNCTIONS = ["gammaP", "gammaQ", "betaInc"];

/** All that the page shows. */
export interface Figures {
  /** The hardware and the versions, as a sentence. */
  machine: string;
  /** The standard set under each runtime. */
  set: { Deno: Result[]; Node: Result[] };
  /** The other cases, under Deno. */
  others: Result[];
  heap: Result[];
  startup: Startup[];
  /** What `deno task workers` prints. */
  workers: string;
}

function describeMachine(): string {
  const nodeVersions = "`${process.versions.node} (V8 ${process.versions.v8})`";
  return `${cpus()[0].model.trim()}, ${navigator.hardwareConcurrency} cores, ${Deno.build.os}, ` +
    `load average ${loadavg()[0].toFixed(1)} at the start. ` +
    `Deno ${Deno.version.deno} (V8 ${Deno.version.v8}), ` +
    `Node ${run(["node", "--print", nodeVersions]).trim()}, ` +
    `${NPM_PEERS.map((peer) => `\`${peer}\``).join(" and ")}.`;
}

async function collect(what: string, records: AsyncIterable<Result | Scaling>): Promise<Result[]> {
  console.error(`Measuring ${what}`);
  return (await Array.fromAsync(records)).filter((record) => "measurements" in record);
}

/** Measures `set` under both runtimes, and `others` under Deno. */
export async function measureAll(set: Entry[], others: Entry[]): Promise<Figures> {
  const machine = describeMachine(), peers = await denoPeers();
  const underDeno = await collect("the set under Deno", runJob({ cases: set }, peers));
  const rest = await collect(`${others.length} other cases`, runJob({ cases: others }, peers));
  const cases = [...set, ...others].filter(({ benchmark }) =>
    HEAP_FUNCTIONS.includes(benchmark.fn)
  );
  const heap = await collect("the heap", runJob({ cases, heap: true }, { stdlib: peers.stdlib }));
  using stage = await buildStage(PACKAGES);
  const underNode = await collect("the set under Node", runJobInNode({ cases: set }, stage));
  console.error("Measuring start-up and workers");
  return {
    machine,
    set: { Deno: underDeno, Node: underNode },
    others: rest,
    heap,
    startup: measureStartup(stage),
    workers: run([Deno.execPath(), "task", "--quiet", "workers"]).trim(),
  };
}
