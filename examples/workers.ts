/**
 * `deno task workers`: splits one `SharedArrayBuffer` over a worker for each core, checks the result
 * against a single thread's, and prints the speed-up. This file is the worker too.
 */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import { gammaP } from "@specfun/gamma/batch";

const POINTS = 4_000_000;
const SHAPE = 12.5;
/** The first pass also starts the workers and warms their code, so the best one counts. */
const PASSES = 5;

/** A message to a worker. Posting shared memory copies nothing. */
interface Share {
  memory: SharedArrayBuffer;
  from: number;
  to: number;
}

/** The memory holds all arguments, and then all results. */
function viewsOf(memory: SharedArrayBuffer): { x: Float64Array; out: Float64Array } {
  const doubles = new Float64Array(memory);
  return { x: doubles.subarray(0, POINTS), out: doubles.subarray(POINTS) };
}

function compute({ memory, from, to }: Share): void {
  const { x, out } = viewsOf(memory);
  gammaP(SHAPE, x.subarray(from, to), out.subarray(from, to));
}

async function computeOn(workers: Worker[], memory: SharedArrayBuffer): Promise<void> {
  const length = Math.ceil(POINTS / workers.length);
  await Promise.all(workers.map((worker, k) => {
    worker.postMessage({ memory, from: k * length, to: (k + 1) * length } satisfies Share);
    return once(worker, "message");
  }));
}

async function bestMilliseconds(work: () => unknown): Promise<number> {
  let best = Infinity;
  for (let pass = 0; pass < PASSES; pass++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

async function main(): Promise<void> {
  const memory = new SharedArrayBuffer(2 * POINTS * Float64Array.BYTES_PER_ELEMENT);
  const { x, out } = viewsOf(memory);
  for (let i = 0; i < POINTS; i++) x[i] = 30 * Math.random();

  const expected = new Float64Array(POINTS);
  const alone = await bestMilliseconds(() => gammaP(SHAPE, x, expected));

  const cores = availableParallelism();
  const workers = Array.from({ length: cores }, () => new Worker(new URL(import.meta.url)));
  const together = await bestMilliseconds(() => computeOn(workers, memory));
  await Promise.all(workers.map((worker) => worker.terminate()));

  const wrong = out.findIndex((value, i) => !Object.is(value, expected[i]));
  if (wrong >= 0) throw new Error(`Element ${wrong} is ${out[wrong]}, not ${expected[wrong]}`);

  console.log(`gammaP(${SHAPE}, x) at ${POINTS.toLocaleString("en-US")} points in 0..30`);
  console.log(`one thread: ${alone.toFixed(0)} ms`);
  console.log(`${cores} workers:  ${together.toFixed(0)} ms, with identical results`);
  console.log(`speed-up:   ${(alone / together).toFixed(2)}×`);
}

if (isMainThread) await main();
else {
  parentPort!.on("message", (share: Share) => {
    compute(share);
    parentPort!.postMessage("done");
  });
}
