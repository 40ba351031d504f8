/// <reference lib="dom" />
import type { JOBS } from "../worker/jobs.ts";
import type { Reply, Request } from "../worker/main.ts";

type Jobs = typeof JOBS;

const MOST_WORKERS = 8;

/** The page's end of one worker. */
export class Remote {
  readonly #worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #nextId = 0;
  #failure: string | undefined;

  constructor() {
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#waiting.get(data.id)?.(data);
    this.#worker.onerror = () => {
      const error = this.#failure = "The worker that computes values did not start.";
      for (const [id, settle] of this.#waiting) settle({ id, error });
    };
  }

  /** Runs a job. Once `signal` aborts, the worker drops it and the promise is rejected. */
  async run<Name extends keyof Jobs>(
    job: Name,
    signal: AbortSignal,
    input: Parameters<Jobs[Name]>[1],
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    signal.throwIfAborted();
    if (this.#failure) throw new Error(this.#failure);
    const id = this.#nextId++;
    const cancel = (): void => this.#worker.postMessage({ id } satisfies Request);
    signal.addEventListener("abort", cancel);
    this.#worker.postMessage({ id, job, input } satisfies Request);
    const reply = await new Promise<Reply>((resolve) => this.#waiting.set(id, resolve));
    this.#waiting.delete(id);
    signal.removeEventListener("abort", cancel);
    signal.throwIfAborted();
    if ("error" in reply) throw new Error(reply.error);
    return reply.output as Awaited<ReturnType<Jobs[Name]>>;
  }
}

/** Starts a worker for each core. */
export function startWorkers(): Remote[] {
  const length = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS);
  return Array.from({ length }, () => new Remote());
}
