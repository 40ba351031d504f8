/** The tables of the performance page. */
import { code, table } from "../../report/markdown.ts";
import type { Peer } from "../case.ts";
import { fasterPeer, over, overPeer, type Ratio, summarize } from "../ratios.ts";
import { figure, times } from "../report.ts";
import type { Form, Result } from "../run.ts";
import type { Startup } from "./startup.ts";

/** Ratios by the headings of their columns. */
export type Columns = Record<string, Ratio>;

/** Each of our forms against the faster JavaScript peer. */
export const OVER_PEER: Columns = {
  "Scalar / peer": overPeer("scalar"),
  "`Float64Array` / peer": overPeer("batch64"),
  "`Float32Array` / peer": overPeer("batch32"),
};

/** The batch form against a user's own loop over the scalar function. */
export const OVER_LOOP: Columns = { "`Float64Array` / own loop": over("batch64", "scalar") };

/** Both double-precision forms against a native library. */
export function overNative(peer: Peer, name: string): Columns {
  return {
    [`Scalar / ${name}`]: over("scalar", peer),
    [`\`Float64Array\` / ${name}`]: over("batch64", peer),
  };
}

/** Whether a ratio is below 1 as it is printed. */
export function isLoss(ratio: number | undefined): boolean {
  return ratio !== undefined && +figure(ratio) < 1;
}

function ratioCell(ratio: number | undefined): string {
  return isLoss(ratio) ? `**${times(ratio)}**` : times(ratio);
}

function nanoseconds({ measurements }: Result, name: Form | Peer | undefined): string {
  const measurement = name && measurements[name];
  return measurement ? figure(measurement.nsPerValue) : "";
}

/** The function and its inputs. */
export function caseName({ fn, inputs }: Result): string {
  return `${code(fn)} ${inputs}`;
}

/** A row for each result: times, then `columns`. A column that would be empty is left out. */
export function resultTable(results: Result[], columns: Columns): string {
  const header = [
    "Case",
    "Peer",
    "Peer ns",
    "GSL ns",
    "Arb ns",
    "Scalar ns",
    ...Object.keys(columns),
  ];
  const rows = results.map((result) => [
    caseName(result),
    fasterPeer(result) ?? "",
    ...([fasterPeer(result), "gsl", "arb", "scalar"] as const).map((by) => nanoseconds(result, by)),
    ...Object.values(columns).map((ratio) => ratioCell(ratio(result))),
  ]);
  return table(header, rows, 2);
}

/** The geometric mean and the least of each of `columns`, under each runtime. */
export function summaryTable(byRuntime: Record<string, Result[]>, columns: Columns): string {
  const header = Object.keys(byRuntime).flatMap((name) => [`${name}: mean`, `${name}: least`]);
  const rows = Object.entries(columns).map(([heading, ratio]) => [
    heading,
    ...Object.values(byRuntime).flatMap((results) => {
      const summary = summarize(results, ratio);
      if (!summary) return ["", ""];
      const { geometricMean, least, leastAt } = summary;
      return [ratioCell(geometricMean), `${code(leastAt)} ${ratioCell(least)}`];
    }),
  ]);
  return table(["Speed-up", ...header], rows);
}

/** The results that lose in any of `columns`, worst first. */
export function lossTable(byRuntime: Record<string, Result[]>, columns: Columns): string {
  const rows = Object.entries(byRuntime)
    .flatMap(([runtime, results]) =>
      results.map((result) => {
        const ratios = Object.values(columns).map((ratio) => ratio(result));
        const cells = [caseName(result), runtime, ...ratios.map(ratioCell)];
        return { cells, least: Math.min(...ratios.map((ratio) => ratio ?? Infinity)) };
      })
    )
    .filter(({ least }) => isLoss(least)).sort((a, b) => a.least - b.least);
  if (rows.length === 0) return "None.";
  return table(["Case", "Runtime", ...Object.keys(columns)], rows.map(({ cells }) => cells), 2);
}

/** Heap bytes per call, ours beside stdlib's. */
export function heapTable(results: Result[]): string {
  const rows = results.map((result) => [
    caseName(result),
    ...(["scalar", "batch64", "stdlib"] as const)
      .map((name) => String(result.measurements[name]?.heapBytesPerCall ?? "")),
  ]);
  return table(["Case", "Scalar", "`Float64Array`", "stdlib"], rows);
}

/** Import and first call, with the times above `aimMs` in bold. */
export function startupTable(startups: Startup[], aimMs: number): string {
  const cell = (ms: number) => ms > aimMs ? `**${ms.toFixed(1)}**` : ms.toFixed(1);
  const rows = startups.map(({ package: name, runtime, importMs, batch }) => [
    runtime,
    code(name),
    cell(importMs),
    batch ? cell(batch.importMs) : "",
    batch ? `${code(batch.form)} ${cell(batch.firstCallMs)}` : "",
  ]);
  return table(["Runtime", "Package", "Import", "Import `./batch`", "First batch call"], rows, 2);
}
