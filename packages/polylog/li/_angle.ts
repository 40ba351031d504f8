/**
 * The angle of a point, without a branch. `Math.atan2` has several that scattered points
 * mispredict, and would take a third of a polylogarithm's time.
 *
 * @module
 */
import { ANGLES, STEPS } from "../_data/li_angle.ts";

// V8 folds a module's own constants into the code, but not imported ones.
const angles = ANGLES, steps = STEPS;

/**
 * atan2(y, x) within about an ε, for y ≥ 0 and a finite |x| + y > 0.
 *
 * The point is turned back by the nearest tabulated direction on the diamond |x| + y = 1, which
 * leaves a tangent t of at most 1/16 for the Taylor series.
 */
export function upperAngle(x: number, y: number): number {
  const j = (steps + 0.5 - steps * (x / (Math.abs(x) + y))) | 0;
  const nodeX = 1 - j / steps, nodeY = 1 - Math.abs(nodeX);
  const t = (y * nodeX - x * nodeY) / (x * nodeX + y * nodeY), t2 = t * t, t4 = t2 * t2;
  const series = (t2 * (1 / 5) - 1 / 3) +
    t4 * ((t2 * (1 / 9) - 1 / 7) + t4 * (t2 * (1 / 13) - 1 / 11));
  return angles[2 * j] + (t + (angles[2 * j + 1] + t * t2 * series));
}
