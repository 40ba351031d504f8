/** Sweeps fresh points of one region through every path of a function. */
import { list, load } from "../tree.ts";
import { certify } from "./certify.ts";
import { batchName, measureBatch32, measureBatch64, measureScalar, worstOf } from "./measure.ts";
import type { Callable, Outcome } from "./measure.ts";
import type { Point } from "./point.ts";
import { seeded } from "./random.ts";
import type { Region, Spec } from "./specs.ts";

/** The ways to compute a function, by name. Each measures a list of points. */
export type Paths = Record<string, (points: Point[]) => Outcome[]>;

/** How far a sweep goes: it stops at whichever of `points` and `seconds` comes first. */
export interface Budget {
  points: number;
  seconds: number;
  seed: string;
}

/** What a sweep found: the worst outcome of each path. */
export interface Findings {
  points: number;
  worst: Record<string, Outcome>;
}

const ROUND_MILLISECONDS = 200;
const ROUND_POINTS = 2000;

/** The scalar function of `spec` and, if it has one, its batch form in both widths. */
export async function pathsOf(spec: Spec): Promise<Paths> {
  const folder = `packages/${spec.package}`;
  const scalar = (await load<Record<string, Callable>>(`${folder}/mod.ts`))[spec.name];
  const paths: Paths = { scalar: (points) => measureScalar(scalar, points) };
  if (!list(folder).includes("batch.ts")) return paths;
  const batches = await load<Record<string, Callable | undefined>>(`${folder}/batch.ts`);
  const batch = batches[batchName(spec.name, spec.form)];
  if (batch === undefined) return paths;
  return {
    ...paths,
    "batch 64": (points) => measureBatch64(batch, points),
    "batch 32": (points) => measureBatch32(batch, scalar, points),
  };
}

/** Fresh certified points of `region`, a moment's work at a time, until `budget` is spent. */
export function* rounds(region: Region, budget: Budget): Generator<Point[]> {
  const random = seeded(`${budget.seed} ${region.name}`);
  const end = performance.now() + budget.seconds * 1000;
  let left = budget.points;
  do {
    const roundEnd = Math.min(end, performance.now() + ROUND_MILLISECONDS);
    const count = Math.min(ROUND_POINTS, left);
    const points: Point[] = [];
    do points.push(certify(region, random)); while (
      points.length < count && performance.now() < roundEnd
    );
    left -= points.length;
    yield points;
  } while (left > 0 && performance.now() < end);
}

/** Sweeps `region`, telling `progress` now and then how many points are done. */
export function sweep(
  region: Region,
  paths: Paths,
  budget: Budget,
  progress: (done: number) => void,
): Findings {
  const found: Findings = { points: 0, worst: {} };
  for (const points of rounds(region, budget)) {
    for (const [path, measure] of Object.entries(paths)) {
      const outcomes = measure(points);
      found.worst[path] = worstOf([found.worst[path] ?? outcomes[0], ...outcomes]);
    }
    progress(found.points += points.length);
  }
  return found;
}
