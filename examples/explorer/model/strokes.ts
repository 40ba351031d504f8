/** From samples to lines. */
import type { Point, View } from "./view.ts";

/** A step of less than this share of the plot's height is always drawn. */
const SMALLEST_JUMP = 0.03;
/** The parts into which `refine` splits a step, and the most steps that it splits. */
const PARTS = 16;
const MOST_SPLITS = 100;

/**
 * Adds abscissas where a line would stop short: in large steps across the view, as at a pole, and
 * at the ends of the domain. A curve with very many such steps is left as it is.
 */
export function refine(xs: Float64Array, ys: Float64Array, view: View): Float64Array {
  const heights = ys.map((y) => Math.max(-0.5, Math.min((y - view.y) / view.height, 0.5)));
  const isRough = (i: number): boolean =>
    Number.isNaN(ys[i]) !== Number.isNaN(ys[i - 1]) ||
    Math.abs(heights[i] - heights[i - 1]) > SMALLEST_JUMP;
  const rough = [...xs.keys()].slice(1).filter(isRough);
  if (rough.length === 0 || rough.length > MOST_SPLITS) return xs;
  const added = rough.flatMap((i) =>
    Array.from({ length: PARTS - 1 }, (_, k) => xs[i - 1] + (xs[i] - xs[i - 1]) * (k + 1) / PARTS)
  );
  return Float64Array.from([...xs, ...added]).sort();
}

/**
 * Splits screen positions into the runs to join by a line. A run ends at a value that is not
 * finite, and at a jump: a large step that goes against the slope on both of its sides.
 */
export function strokes(points: readonly Point[]): Point[][] {
  const rise = (i: number): number => points[i]?.[1] - points[i - 1]?.[1];
  const jumpsTo = (i: number): boolean =>
    Math.abs(rise(i)) > SMALLEST_JUMP && rise(i) * rise(i - 1) <= 0 && rise(i) * rise(i + 1) <= 0;
  const runs: Point[][] = [[]];
  points.forEach((point, i) => {
    const finite = Number.isFinite(point[1]);
    if (!finite || jumpsTo(i)) runs.push([]);
    if (finite) runs.at(-1)!.push(point);
  });
  return runs.filter((run) => run.length > 0);
}
