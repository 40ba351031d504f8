/** The chart of the standard set: a row for each function, and a panel for each runtime. */
import * as svg from "../../report/svg.ts";
import { fasterPeer, overPeer, type Ratio, speedUp } from "../ratios.ts";
import type { Result } from "../run.ts";

const TITLE = "Times faster than the faster of cephes and stdlib (dashed)";
const LEFT = 110, TOP = 76, PANEL = 340, GAP = 30, ROW = 22, BOTTOM = 30;
/** The series of a row are set this far apart, so that equal ratios do not hide each other. */
const STAGGER = 3;

const gslOverPeer: Ratio = (result) => speedUp(result, "gsl", fasterPeer(result));

const SERIES = [
  { name: "scalar", colour: svg.COLOURS.blue, ratio: overPeer("scalar") },
  { name: "Float64Array", colour: svg.COLOURS.orange, ratio: overPeer("batch64") },
  { name: "Float32Array", colour: svg.COLOURS.pink, ratio: overPeer("batch32") },
  { name: "native GSL", colour: svg.INK, ratio: gslOverPeer },
];

function rowMiddle(row: number): number {
  return TOP + ROW * (row + 0.5);
}

/** Ratios from 2^`least` to 2^`most`. */
function panel(results: Result[], left: number, least: number, most: number): string[] {
  const x = svg.logScale(2 ** least, 2 ** most, left, left + PANEL);
  const bottom = TOP + ROW * results.length;
  const ticks = Array.from({ length: most - least + 1 }, (_, k) => 2 ** (least + k));
  return [
    ...ticks.flatMap((tick) => [
      (tick === 1 ? svg.thresholdLine : svg.gridLine)(x(tick), TOP, x(tick), bottom),
      svg.text(x(tick), bottom + 14, tick < 1 ? `1/${1 / tick}` : `${tick}×`, "middle"),
    ]),
    ...results.flatMap((result, row) => [
      svg.gridLine(left, rowMiddle(row), left + PANEL, rowMiddle(row)),
      ...SERIES.flatMap(({ colour, ratio }, k) => {
        const value = ratio(result), y = rowMiddle(row) + STAGGER * (k - (SERIES.length - 1) / 2);
        return value ? svg.dot(x(value), y, colour) : [];
      }),
    ]),
  ];
}

/** Draws the results of the same cases under each runtime. */
export function setChart(byRuntime: Record<string, Result[]>): string {
  const runs = Object.values(byRuntime);
  const powers = runs.flat().flatMap((result) => SERIES.map(({ ratio }) => ratio(result) ?? 1))
    .map(Math.log2);
  const least = Math.floor(Math.min(-1, ...powers)), most = Math.ceil(Math.max(1, ...powers));
  const height = TOP + ROW * runs[0].length + BOTTOM;
  return svg.picture(LEFT + runs.length * (PANEL + GAP), height, TITLE, [
    svg.heading(LEFT, 12, TITLE),
    ...svg.legend(LEFT, 34, SERIES),
    ...runs[0].map(({ fn }, row) => svg.text(LEFT - 10, rowMiddle(row), fn, "end")),
    ...Object.entries(byRuntime).flatMap(([runtime, results], k) => {
      const left = LEFT + k * (PANEL + GAP);
      return [svg.heading(left, TOP - 12, runtime), ...panel(results, left, least, most)];
    }),
  ]);
}
