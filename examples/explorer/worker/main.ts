/// <reference lib="dom" />
/** A worker: runs the jobs that the page sends, side by side, until each ends or is cancelled. */
import { messageOf } from "../model/call.ts";
import { JOBS } from "./jobs.ts";

/** Starts a job, or without one cancels the job of that id. */
export interface Request {
  readonly id: number;
  readonly job?: keyof typeof JOBS;
  readonly input?: unknown;
}

/** Every job is answered once, a cancelled one too. */
export type Reply = { id: number; output: unknown } | { id: number; error: string };

const running = new Map<number, AbortController>();

self.onmessage = async ({ data: { id, job, input } }: MessageEvent<Request>): Promise<void> => {
  if (!job) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const output = await JOBS[job](controller.signal, input as never);
    self.postMessage({ id, output } satisfies Reply);
  } catch (error) {
    self.postMessage({ id, error: messageOf(error) } satisfies Reply);
  } finally {
    running.delete(id);
  }
};
