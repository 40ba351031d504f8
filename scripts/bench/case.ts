/** How a benchmark case is declared. docs/benchmarks.md has examples. */
import type { Complex } from "@specfun/constants/complex";

/** Draws one argument from `random`, uniform on 0..1, and the arguments declared before it. */
export type Draw = (random: () => number, earlier: Record<string, number>) => number | Complex;

/** An argument that changes from point to point. */
export interface Range {
  /** How the report describes it, after the argument's name. */
  label: string;
  draw: Draw;
}

/** The libraries that we are timed beside. */
export const PEERS = ["cephes", "stdlib", "gsl", "arb"] as const;

/** One of {@linkcode PEERS}. */
export type Peer = typeof PEERS[number];

/**
 * One row of the benchmark. Under a peer's name stands an expression for the same value, in the
 * names of `args`:
 *
 * - `cephes` and `stdlib`: JavaScript over the library's exports, as in `"spence(1 - x)"`.
 * - `gsl` and `arb`: one C call, as in `"gsl_sf_psi_n((int) m, x)"`, less the pointers to its result
 *   and, for Arb, the `arb_fpwrap_double_` or `arb_fpwrap_cdouble_` prefix and the flags.
 */
export interface Case extends Partial<Record<Peer, string>> {
  /** Our function. Its batch form has the same name, plus `Complex` if an argument is complex. */
  fn: string;
  /** What tells this case from others of the same function, if the ranges do not. */
  label?: string;
  /** The arguments in our order, each a range or a fixed value. */
  args: Record<string, Range | number | Complex>;
  /** What to time in place of the scalar and batch forms of `fn`, such as a prepared function. */
  ours?: (...args: never[]) => number | Complex;
}

/** The default export of a file in `cases/`. */
export interface Subject {
  /** The package's folder name. */
  package: string;
  /** The package's `.` module. */
  scalar: object;
  /** Its `./batch` module, if it has one. */
  batch?: object;
  cases: Case[];
}

function brief(x: number): string {
  return Math.abs(x) < 1e4 ? String(x) : x.toExponential().replace("+", "");
}

/** Reals uniform on `from`..`to`. */
export function real(from: number, to: number): Range {
  return { label: `${brief(from)}..${brief(to)}`, draw: (random) => from + (to - from) * random() };
}

/** Whole numbers uniform on `from`..`to`, both included. */
export function whole(from: number, to: number): Range {
  return {
    label: `${from}..${to} whole`,
    draw: (random) => from + Math.floor((to - from + 1) * random()),
  };
}

/** Complex numbers with both parts uniform on `from`..`to`. */
export function square(from: number, to: number): Range {
  return {
    label: `[${from}, ${to}]²`,
    draw: (random) => ({ re: from + (to - from) * random(), im: from + (to - from) * random() }),
  };
}

/** The case's label and ranges, as one line. */
export function describe({ label, args }: Case): string {
  const ranges = Object.entries(args).map(([name, arg]) => {
    if (typeof arg === "number") return `${name} = ${brief(arg)}`;
    return "draw" in arg ? `${name} ${arg.label}` : `${name} = (${arg.re}, ${arg.im})`;
  });
  return (label ? `${label}: ` : "") + ranges.join(", ");
}
