/** The ratios that sum up results. Above 1, we are the faster. */
import type { Peer } from "./case.ts";
import type { Form, Result } from "./run.ts";

/** How many times faster `form` is than `other`, if both were measured. */
export function speedUp(
  { measurements }: Result,
  form: Form | Peer,
  other: Form | Peer | undefined,
): number | undefined {
  const ours = measurements[form], theirs = other && measurements[other];
  return ours && theirs && theirs.nsPerValue / ours.nsPerValue;
}

/** The faster of the JavaScript peers that have the function. */
export function fasterPeer({ measurements }: Result): Peer | undefined {
  return (["cephes", "stdlib"] as const).filter((peer) => measurements[peer])
    .sort((a, b) => measurements[a]!.nsPerValue - measurements[b]!.nsPerValue)[0];
}

/** One ratio of a result, if it was measured. */
export type Ratio = (result: Result) => number | undefined;

/** The speed-up of `form` over the faster JavaScript peer. */
export function overPeer(form: Form): Ratio {
  return (result) => speedUp(result, form, fasterPeer(result));
}

/** The speed-up of `form` over `other`. */
export function over(form: Form, other: Form | Peer): Ratio {
  return (result) => speedUp(result, form, other);
}

/** A ratio over many results. */
export interface Summary {
  geometricMean: number;
  least: number;
  /** The function that has the least ratio. */
  leastAt: string;
}

/** Sums up `ratio` over the results that have it, if any do. */
export function summarize(results: Result[], ratio: Ratio): Summary | undefined {
  const known = results.filter(ratio).sort((a, b) => ratio(a)! - ratio(b)!);
  if (known.length === 0) return undefined;
  const logSum = known.reduce((sum, result) => sum + Math.log(ratio(result)!), 0);
  return {
    geometricMean: Math.exp(logSum / known.length),
    least: ratio(known[0])!,
    leastAt: known[0].fn,
  };
}
