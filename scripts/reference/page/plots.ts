/** The plots of error against argument: which there are, and their data. */
import type { Draw } from "../draw.ts";
import { seeded } from "../random.ts";
import { certifyAt } from "../certify.ts";
import type { Spec } from "../specs.ts";
import { type Budget, pathsOf } from "../sweep.ts";
import { linearScale, logScale, type Scale } from "../../report/svg.ts";
import type { Errors, Judge } from "./peers.ts";

/** The axis is cut into this many bins, and each shows its worst error. */
export const BINS = 120;

/** A real function over a range of one argument. */
export interface Plot {
  fn: string;
  /** What the axis shows. */
  variable: string;
  /** The ends of the axis are the first and the last. */
  ticks: number[];
  isLogarithmic?: boolean;
  /** All arguments, if there are several. */
  complete?: (value: number) => Draw<number[]>;
}

/** The plots, in the page's order. None has a zero next to which errors are scaled. */
export const PLOTS: Plot[] = [
  { fn: "gamma", variable: "x", ticks: [-170, -100, -50, 0, 50, 100, 170] },
  { fn: "logGamma", variable: "x", ticks: [0, 2, 4, 6, 8, 10] },
  { fn: "digamma", variable: "x", ticks: [0, 2, 4, 6, 8, 10] },
  { fn: "erf", variable: "x", ticks: [-4, -2, 0, 2, 4] },
  { fn: "erfc", variable: "x", ticks: [-4, 0, 5, 10, 15, 20, 26] },
  {
    fn: "gammaP",
    variable: "a, with x within 3√a of a",
    ticks: [10, 100, 1e3, 1e4, 1e5, 1e6],
    isLogarithmic: true,
    complete: (a) => (random) => [a, a + Math.sqrt(a) * (6 * random() - 3)],
  },
  { fn: "zeta", variable: "s", ticks: [-20, -10, 0, 10, 20] },
  { fn: "li2", variable: "x", ticks: [-5, -4, -3, -2, -1, 0, 1] },
  { fn: "sinIntegral", variable: "x", ticks: [0, 10, 20, 30, 40, 50] },
  { fn: "expIntegralE1", variable: "x", ticks: [0, 10, 20, 30, 40, 50] },
];

/** A plot's figures, as plain data. */
export interface Curves {
  fn: string;
  bound: number;
  pointsPerBin: number;
  /** For us and each peer, the worst error in each bin, where there is one. */
  worst: Record<string, Errors>;
}

/** The scale that takes the axis of `plot` to `start`..`end`. */
export function axisOf({ ticks, isLogarithmic }: Plot, start: number, end: number): Scale {
  return (isLogarithmic ? logScale : linearScale)(ticks[0], ticks.at(-1)!, start, end);
}

function valueAt({ ticks, isLogarithmic }: Plot, share: number): number {
  const from = ticks[0], to = ticks.at(-1)!;
  return isLogarithmic ? from * (to / from) ** share : from + (to - from) * share;
}

/** Measures `plot` by the standard of its function's first region, at twice a region's points. */
export async function trace(
  plot: Plot,
  specs: Spec[],
  budget: Budget,
  judge: Judge,
): Promise<Curves> {
  const spec = specs.find(({ name, form }) => name === plot.fn && form === "real")!;
  const [region] = spec.regions, random = seeded(`${budget.seed} ${plot.fn}`);
  const pointsPerBin = Math.ceil(2 * budget.points / BINS);
  const points = Array.from({ length: BINS * pointsPerBin }, (_, i) => {
    const value = valueAt(plot, (i + random()) / (BINS * pointsPerBin));
    return certifyAt(region, plot.complete?.(value)(random) ?? [value]);
  });
  const worstInBins = (errors: Errors): Errors =>
    Array.from({ length: BINS }, (_, bin) => {
      const finite = errors.slice(bin * pointsPerBin, (bin + 1) * pointsPerBin)
        .filter((error): error is number => Number.isFinite(error));
      return finite.length > 0 ? Math.max(...finite) : undefined;
    });
  const ours = (await pathsOf(spec)).scalar(points).map(({ error }) => error);
  if (ours.includes(Infinity)) throw new Error(`${plot.fn} gives no value at a point of its plot`);
  const series = Object.entries({ specfun: ours, ...judge(spec, points) });
  const worst = Object.fromEntries(series.map(([name, errors]) => [name, worstInBins(errors)]));
  return { fn: plot.fn, bound: region.bound, pointsPerBin, worst };
}
