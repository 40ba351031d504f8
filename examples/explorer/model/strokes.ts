import type { Point } from "./view.ts";

/** A step of less than this share of the plot's height is always drawn. */
const SMALLEST_JUMP = 0.03;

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
