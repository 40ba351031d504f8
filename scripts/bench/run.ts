/** Runs one case. What differs between runtimes comes in through the {@linkcode Host}. */
import { disagreement } from "./agreement.ts";
import { type Case, describe, type Peer, PEERS, type Subject } from "./case.ts";
import {
  batchCall,
  type BatchForm,
  type Body,
  type Contender,
  scalarLoop,
  type Workload,
} from "./contender.ts";
import { drawColumns, elements } from "./inputs.ts";
import { heapPerCall, race, warmUp } from "./timing.ts";

/** Too many for a branch predictor to learn, and few enough to stay in the cache. */
const POINTS = 32768;
/** How many of them are compared with our scalar function. */
const CHECKED_POINTS = 2048;

/** Our three ways to call a function. */
export const FORMS = ["scalar", "batch64", "batch32"] as const;

/** One of {@linkcode FORMS}. */
export type Form = typeof FORMS[number];

/** Turns a case's expression for a peer into the body of a loop. */
export type PeerBinding = (expression: string, workload: Workload) => Body;

/** What the runtime provides. */
export interface Host {
  /** The peers that are installed. */
  peers: Partial<Record<Peer, PeerBinding>>;
  /** The JavaScript heap in use. If given, heap bytes per call are measured. */
  heapBytes?: () => number;
}

/** One contender's figures. */
export interface Measurement {
  nsPerValue: number;
  heapBytesPerCall?: number;
}

/** The outcome of a case, as plain data. */
export interface Result {
  package: string;
  fn: string;
  inputs: string;
  /** Whether its results are complex. */
  isComplex: boolean;
  measurements: Partial<Record<Form | Peer, Measurement>>;
  /** Why a contender has no measurement: it threw, or it computes something else. */
  problems: string[];
}

type ScalarForm = (...args: unknown[]) => unknown;

/** Times every contender of `benchmark` that `host` has. */
export function runCase(subject: Subject, benchmark: Case, host: Host): Result {
  const workload = drawWorkload(subject, benchmark, POINTS);
  const problems: string[] = [];
  const entries: { name: Form | Peer; contender: Contender; count: number }[] = [];
  for (const [name, make] of contenders(subject, benchmark, host, workload)) {
    try {
      const contender = make(), count = warmUp(contender, POINTS);
      contender.run(count);
      if (name !== "scalar") verify(contender, entries[0].contender, count, workload);
      entries.push({ name, contender, count });
    } catch (error) {
      problems.push(`${name}: ${(error as Error).message}`);
      if (name === "scalar") break;
    }
  }
  const measurements: Result["measurements"] = {};
  race(entries).forEach(({ nsPerValue, count }, k) => {
    const { name, contender } = entries[k];
    const heapBytesPerCall = host.heapBytes && heapPerCall(contender, count, host.heapBytes);
    measurements[name] = { nsPerValue, heapBytesPerCall };
  });
  const { fn } = benchmark, inputs = describe(benchmark), isComplex = workload.width === 2;
  return { package: subject.package, fn, inputs, isComplex, measurements, problems };
}

/** Draws the points of a case, and tries the first to learn whether results are complex. */
export function drawWorkload(subject: Subject, benchmark: Case, points: number): Workload {
  const first = drawColumns(benchmark, 1).map((column) => elements(column)[0]);
  const width = typeof scalarForm(subject, benchmark)(...first) === "number" ? 1 : 2;
  return { columns: drawColumns(benchmark, points), points, width };
}

/** The batch function of a case, if it has one. */
export function batchForm(
  { batch }: Subject,
  { fn, ours }: Case,
  { width }: Workload,
): BatchForm | undefined {
  if (ours || !batch) return undefined;
  return Reflect.get(batch, width === 2 ? `${fn}Complex` : fn);
}

function scalarForm(subject: Subject, { fn, ours }: Case): ScalarForm {
  const form = ours ?? Reflect.get(subject.scalar, fn);
  if (typeof form !== "function") throw new Error(`${subject.package} does not export ${fn}`);
  return form as ScalarForm;
}

/** The contenders by name, our scalar function first. Making one may throw. */
function* contenders(
  subject: Subject,
  benchmark: Case,
  host: Host,
  workload: Workload,
): Generator<[Form | Peer, () => Contender]> {
  const scope = { $ours: scalarForm(subject, benchmark) };
  const value = `$ours(${Object.keys(benchmark.args)})`;
  yield ["scalar", () => scalarLoop({ scope, value }, workload)];
  const batch = batchForm(subject, benchmark, workload);
  if (batch) {
    yield ["batch64", () => batchCall(batch, Float64Array, workload)];
    yield ["batch32", () => batchCall(batch, Float32Array, workload)];
  }
  for (const peer of PEERS) {
    const expression = benchmark[peer], bind = host.peers[peer];
    if (expression && bind) yield [peer, () => scalarLoop(bind(expression, workload), workload)];
  }
}

function verify(contender: Contender, scalar: Contender, count: number, { width }: Workload): void {
  const checked = Math.min(count, CHECKED_POINTS);
  scalar.run(checked);
  const problem = disagreement(contender.results, scalar.results, checked, width);
  if (problem) throw new Error(problem);
}
