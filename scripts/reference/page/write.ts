/** Writes `accuracy.md`, a page for each package, and the plots. */
import { NPM_PEERS } from "../../bench/versions.ts";
import { writeFile } from "../../release/files.ts";
import { code, count, writePage } from "../../report/markdown.ts";
import type { Budget } from "../sweep.ts";
import { errorChart } from "./chart.ts";
import { loadMappings, type Mapping } from "./mappings.ts";
import { CALL_LIMIT_MS, MAX_TIMEOUTS } from "./peers.ts";
import { BINS, PLOTS } from "./plots.ts";
import type { Figures } from "./shard.ts";
import type { Survey } from "./survey.ts";
import {
  anchorOf,
  byFunction,
  defeats,
  describeCalls,
  isBroken,
  pageOf,
  pointsIn,
  regionTable,
  summaryTable,
} from "./tables.ts";

function imageOf(fn: string): string {
  return `images/error-${fn}.svg`;
}

function method(surveys: Survey[], { points, seconds }: Budget): string[] {
  const fewest = Math.min(...surveys.map((survey) => survey.points));
  const scaled = surveys.filter(({ isScaled }) => isScaled).length;
  const broken = surveys.filter(isBroken).length;
  return [
    `${count(pointsIn(surveys))} random points in ${count(surveys.length)} regions.
    ${
      broken === 0
        ? "Every region is within its bound."
        : `**Regions over their bound: ${broken}.**`
    }
    These are the worst errors seen, not proofs.`,
    "## Method",
    [
      `- **Points.** Each region gets ${count(points)}, or as many as Arb gives in ${seconds} s (the
      fewest here is ${
        count(fewest)
      }). Regions crowd the hard places: poles, zeros, cuts, overflow and
      the seams between methods.`,
      `- **References** are computed in Arb's ball arithmetic, to 63 bits. Where Arb's own function is
      too slow, as for some incomplete gamma and beta values, they are series, continued fractions or
      quadratures in that arithmetic, whose truncation error is estimated and not bounded.`,
      `- **Units.** Real results are in ULP, so 0.5 is correct rounding. Complex ones are in ε = 2^-52
      of the modulus. \`Float32Array\` results are in single-precision units, against our scalar
      function at the rounded arguments.`,
      `- **†** marks the ${scaled} regions that have a \`scale\`. Next to a zero that is not promised,
      the error there counts against the function's size between its zeros, if that is larger than
      the value. Peers get the same allowance.`,
      `- **Peers** are ${
        NPM_PEERS.map(code).join(" and ")
      }, on the same points, and only inside their
      own domains. Each function's table gives the call and the domain. A peer **fails** where it
      throws (as cephes does on overflow and underflow), gives NaN, is wrong about an infinity, or
      takes over ${CALL_LIMIT_MS} ms; after ${MAX_TIMEOUTS} such slow calls it leaves the region.
      Its worst error is over the other points. Neither peer promises our bounds.`,
    ].join("\n"),
  ];
}

function index({ surveys, curves }: Figures, budget: Budget): string[] {
  const ofForm = (form: string): Survey[] => surveys.filter((survey) => survey.form === form);
  return [
    ...method(surveys, budget),
    "## Real functions",
    `The worst error over all regions; each name leads to its regions. After a peer's worst error
    stand the shares of its points at which it is within our bound, and at which it fails.`,
    summaryTable(ofForm("real")),
    "## Complex functions",
    "Neither peer has these.",
    summaryTable(ofForm("complex")),
    "## Error against argument",
    `Each line joins the worst errors of the scalar function in ${BINS} bins of
    ${curves[0].pointsPerBin} points. It breaks where a peer has no value or is not judged, and
    hides behind another where their errors are the same.`,
    PLOTS.map(({ fn }) => `![The error of ${fn}](${imageOf(fn)})`).join("\n"),
    "## Where a peer is better",
    ...defeats(surveys),
  ];
}

function packagePage(surveys: Survey[], mappings: Mapping[]): string[] {
  return [
    `The worst error in each region, in ULP if real and in ε if complex. The
    [method](../accuracy.md#method) explains † and "fails". A peer's figure is **bold** where it beats
    ours. "40% judged" means that its domain holds that share of the points, and "–" that it holds
    none.`,
    [...byFunction(surveys).values()].map(([{ fn, form }]) =>
      `[${form === "real" ? fn : `${fn}(z)`}](${anchorOf(fn, form)})`
    ).join(" · "),
    ...[...byFunction(surveys)].flatMap(([heading, regions]) => {
      const [{ fn, form }] = regions;
      const calls = mappings.filter((mapping) => mapping.fn === fn && form === "real");
      return [`## ${heading}`, describeCalls(calls), regionTable(regions)];
    }),
  ];
}

/** Writes the pages and the plots into `folder`. */
export async function writeAccuracyPages(
  figures: Figures,
  budget: Budget,
  folder: string,
): Promise<void> {
  const { points, seconds, seed } = budget, mappings = await loadMappings();
  const command =
    `deno task accuracy --page --points ${points} --seconds ${seconds} --seed ${seed}`;
  for (const plot of PLOTS) {
    const curves = figures.curves.find(({ fn }) => fn === plot.fn)!;
    writeFile(`${folder}/${imageOf(plot.fn)}`, errorChart(plot, curves));
  }
  for (const [name, surveys] of Map.groupBy(figures.surveys, (survey) => survey.package)) {
    const title = `Accuracy of \`@specfun/${name}\``;
    writePage(`${folder}/${pageOf(name)}`, title, command, packagePage(surveys, mappings));
  }
  writePage(`${folder}/accuracy.md`, "Accuracy", command, index(figures, budget));
}
