/** Measures one region for the page: every path of ours, and the peers on the same points. */
import { worstOf } from "../measure.ts";
import { type Form, show } from "../point.ts";
import type { Region, Spec } from "../specs.ts";
import { type Budget, pathsOf, rounds } from "../sweep.ts";
import type { Peer } from "./mappings.ts";
import type { Errors, Judge } from "./peers.ts";

/** How a peer did in a region. */
export interface Tally {
  /** The points at which it was judged. */
  points: number;
  /** Those at which it gave no value to measure. */
  failed: number;
  /** Those at which it met our bound. */
  within: number;
  /** Its worst error at the points where it did not fail. */
  worst: number;
  /** The worst error of our scalar function at the same points. */
  ourWorst: number;
}

/** One region's figures, as plain data. */
export interface Survey {
  package: string;
  fn: string;
  form: Form;
  region: string;
  bound: number;
  isScaled: boolean;
  points: number;
  /** The worst error of each path. */
  worst: Record<string, number>;
  /** The arguments at which the scalar function is worst. */
  at: string;
  peers: Partial<Record<Peer, Tally>>;
}

function tally(errors: Errors, ours: number[], bound: number): Tally {
  const sum: Tally = { points: 0, failed: 0, within: 0, worst: 0, ourWorst: 0 };
  errors.forEach((error, i) => {
    if (error === undefined) return;
    sum.points++;
    if (error <= bound) sum.within++;
    if (error === Infinity) sum.failed++;
    else {
      sum.worst = Math.max(sum.worst, error);
      sum.ourWorst = Math.max(sum.ourWorst, ours[i]);
    }
  });
  return sum;
}

/** Sweeps `region` of `spec`. */
export async function survey(
  spec: Spec,
  region: Region,
  budget: Budget,
  judge: Judge,
): Promise<Survey> {
  const paths = Object.entries(await pathsOf(spec)), points = [...rounds(region, budget)].flat();
  const outcomes = Object.fromEntries(paths.map(([path, measure]) => [path, measure(points)]));
  const ours = outcomes.scalar.map(({ error }) => error);
  return {
    package: spec.package,
    fn: spec.name,
    form: spec.form,
    region: region.name,
    bound: region.bound,
    isScaled: points.some(({ scale }) => scale > 0),
    points: points.length,
    worst: Object.fromEntries(paths.map(([path]) => [path, worstOf(outcomes[path]).error])),
    at: show(...worstOf(outcomes.scalar).point.args),
    peers: Object.fromEntries(
      Object.entries(judge(spec, points))
        .map(([peer, errors]) => [peer, tally(errors, ours, region.bound)]),
    ),
  };
}
