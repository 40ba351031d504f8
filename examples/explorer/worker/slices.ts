/** How long a worker computes before it reads its messages, in milliseconds. */
const SLICE_TIME = 10;
/** Keeps a slice short even if its points cost far more than those before it. */
const LARGEST_SLICE = 256;

/**
 * Calls `work` on consecutive ranges up to `count`, and stops soon after `signal` aborts. A point
 * costs from nanoseconds to milliseconds, so ranges start at one and grow while they are quick.
 */
export async function inSlices(
  signal: AbortSignal,
  count: number,
  work: (from: number, to: number) => void,
): Promise<void> {
  let lastPause = performance.now();
  for (let from = 0, size = 1; from < count;) {
    signal.throwIfAborted();
    const start = performance.now();
    const to = Math.min(from + size, count);
    work(from, to);
    from = to;
    const end = performance.now();
    size = end - start < SLICE_TIME / 2 ? Math.min(2 * size, LARGEST_SLICE) : Math.ceil(size / 2);
    if (end - lastPause > SLICE_TIME) {
      await pause();
      lastPause = performance.now();
    }
  }
}

/** Lets waiting messages in, without the 4 ms that a nested `setTimeout` would cost. */
function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
