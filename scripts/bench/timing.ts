/** Times contenders against each other, and counts what they allocate. */
import type { Contender } from "./contender.ts";

/** Long enough for V8's optimising compiler to finish, on a busy machine too. */
const WARM_UP_MS = 60;
/** A round should fit between two interruptions by other processes. */
const ROUND_MS = 2;
/** Fewer points would not be a fair sample of a function whose cost varies. */
const MIN_POINTS = 256;
const ROUNDS = 60;
/** Slow contenders leave after this long, once they have had `MIN_ROUNDS`. */
const BUDGET_MS = 200;
const MIN_ROUNDS = 3;

/** Few enough calls that most passes see no garbage collection. */
const HEAP_CALLS = 2048;
const HEAP_PASSES = 15;

/** A contender's best round. */
export interface Timing {
  nsPerValue: number;
  /** How many points a round had. */
  count: number;
}

/** The milliseconds that the first `count` points take. */
export function time(contender: Contender, count: number): number {
  const start = performance.now();
  contender.run(count);
  return performance.now() - start;
}

/** Runs `contender` until it is optimised, and returns how many of the `points` fill a round. */
export function warmUp(contender: Contender, points: number): number {
  let count = MIN_POINTS, bestPerPoint = Infinity;
  for (let spent = 0; spent < WARM_UP_MS;) {
    const elapsed = time(contender, count);
    // Compiling, or an interruption, can take one pass far longer than the others.
    spent += bestPerPoint === Infinity ? 0 : elapsed;
    bestPerPoint = Math.min(bestPerPoint, elapsed / count);
    count = Math.min(points, Math.max(MIN_POINTS, Math.round(ROUND_MS / bestPerPoint)));
  }
  return count;
}

/**
 * Gives the contenders short rounds in turn, so that a slow spell of the machine meets them all,
 * and keeps the best round of each: noise only ever adds time.
 */
export function race(entries: { contender: Contender; count: number }[]): Timing[] {
  const best = entries.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    entries.forEach(({ contender, count }, k) => {
      if (round >= MIN_ROUNDS && best[k] * round > BUDGET_MS) return;
      // The others have pushed this one's points out of the cache; a long round would not notice.
      if (best[k] < 2 * ROUND_MS) contender.run(count);
      best[k] = Math.min(best[k], time(contender, count));
    });
  }
  return entries.map(({ count }, k) => ({ nsPerValue: 1e6 * best[k] / count, count }));
}

/** The median growth of the heap per call, in whole bytes, over passes that saw no collection. */
export function heapPerCall(contender: Contender, count: number, heapBytes: () => number): number {
  const growth = (calls: number) => {
    const passes = Array.from({ length: HEAP_PASSES }, () => {
      const before = heapBytes();
      contender.run(calls);
      return heapBytes() - before;
    }).filter((bytes) => bytes >= 0).sort((a, b) => a - b);
    return passes[passes.length >> 1] ?? NaN;
  };
  const calls = Math.min(count, HEAP_CALLS);
  // An empty pass shows what the measuring itself allocates.
  return Math.max(0, Math.round((growth(calls) - growth(0)) / calls));
}
