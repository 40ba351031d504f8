/** Results as text. */
import { PEERS } from "./case.ts";
import { fasterPeer, over, overPeer, type Ratio, summarize } from "./ratios.ts";
import { FORMS, type Result } from "./run.ts";
import { LENGTHS, type Scaling } from "./scaling.ts";

/** A table with a row for each contender, and how many times faster each of our forms is. */
export function formatResult({ fn, inputs, measurements, problems }: Result): string {
  const forms = FORMS.filter((form) => measurements[form]);
  const heap = measurements.scalar?.heapBytesPerCall !== undefined;
  const header = ["", "ns/value", ...forms, ...heap ? ["heap B/call"] : []];
  const rows = [...FORMS, ...PEERS].flatMap((name, row) => {
    const measurement = measurements[name];
    if (!measurement) return [];
    const { nsPerValue, heapBytesPerCall } = measurement;
    const ratios = forms.map((form) => {
      // Among our own forms, each is compared with those above it.
      const compared = row >= FORMS.length || FORMS.indexOf(form) > row;
      return compared ? times(nsPerValue / measurements[form]!.nsPerValue) : "";
    });
    return [[name, figure(nsPerValue), ...ratios, ...heap ? [`${heapBytesPerCall}`] : []]];
  });
  return block(`${fn}  ${inputs}`, [header, ...rows], problems);
}

/** A table with a row for each length. */
export function formatScaling(scaling: Scaling): string {
  const { fn, inputs, form, nsPerValue, extraBytes, problems } = scaling;
  const rows = LENGTHS.map((length, k) => [
    length.toExponential().replace("+", ""),
    figure(nsPerValue[k]),
    (extraBytes[k] / 1e6).toFixed(1),
  ]);
  return block(
    `${fn}  ${inputs}  ${form}`,
    [["points", "ns/value", "extra MB"], ...rows],
    problems,
  );
}

const SET_RATIOS: Record<string, Ratio> = {
  scalar: overPeer("scalar"),
  batch64: overPeer("batch64"),
  batch32: overPeer("batch32"),
  "64/scalar": over("batch64", "scalar"),
  "32/64": over("batch32", "batch64"),
};

/** A row for each result, against the faster JavaScript peer, and the means and least ratios. */
export function formatSet(results: Result[]): string {
  const ratios = Object.values(SET_RATIOS);
  const rows = results.map((result) => [
    result.fn,
    fasterPeer(result) ?? "",
    ...ratios.map((ratio) => times(ratio(result))),
  ]);
  const summaries = ratios.map((ratio) => summarize(results, ratio));
  return block("Speed-up over the faster JavaScript peer, and among our own forms", [
    ["", "peer", ...Object.keys(SET_RATIOS)],
    ...rows,
    ["geometric mean", "", ...summaries.map((summary) => times(summary?.geometricMean))],
    ["least", "", ...summaries.map((summary) => times(summary?.least))],
  ], []);
}

function block(title: string, rows: string[][], problems: string[]): string {
  const width = Math.max(8, ...rows.map(([name]) => name.length));
  const lines = rows.map(([name, ...cells]) =>
    `  ${name.padEnd(width)}${cells.map((cell) => cell.padStart(12)).join("")}`.trimEnd()
  );
  return [title, ...lines, ...problems.map((problem) => `  FAILED ${problem}`), ""].join("\n");
}

/** At least three significant digits, without an exponent. */
export function figure(x: number): string {
  return x.toFixed(x < 10 ? 2 : x < 100 ? 1 : 0);
}

/** A ratio, or nothing if there is none. */
export function times(ratio: number | undefined): string {
  return ratio === undefined ? "" : `${figure(ratio)}×`;
}
