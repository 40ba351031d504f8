/**
 * Where the Euler-Maclaurin series can take over from the terms themselves.
 *
 * @module
 */

/** -log of the error that a sum in doubles allows itself, and that error. */
export const DOUBLE_DEPTH = 38, DOUBLE_TOLERANCE = 3e-17;

/**
 * The least |w| at which the series' terms fall by e^-`depth` before they grow again, for the order
 * σ + it. Each is about |s + 2j|²/(2π|w|)² times the one before. For σ < 0 the fall counts from
 * s + 2j = it, where a term has the size of ζ(s, 1), so that no more cancels than must.
 */
export function seriesReach(sigma: number, t: number, depth: number): number {
  return (depth + 3 * Math.max(sigma, 0) + 1.6 * Math.abs(t)) * (0.5 / Math.PI);
}
