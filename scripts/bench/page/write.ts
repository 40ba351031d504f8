/** Writes `performance.md` and its chart. */
import { writeFile } from "../../release/files.ts";
import { writePage } from "../../report/markdown.ts";
import { over } from "../ratios.ts";
import { setChart } from "./chart.ts";
import type { Figures } from "./measure.ts";
import { PROCESSES } from "./startup.ts";
import {
  caseName,
  heapTable,
  lossTable,
  OVER_LOOP,
  OVER_PEER,
  overNative,
  resultTable,
  startupTable,
  summaryTable,
} from "./tables.ts";

const CHART = "images/performance.svg";
const STARTUP_AIM_MS = 20;

const OVER_GSL = overNative("gsl", "GSL"), OVER_ARB = overNative("arb", "Arb");
const SCALAR_OVER_ARB = { "Scalar / Arb": over("scalar", "arb") };
const OVER_DOUBLE = { "`Float32Array` / `Float64Array`": over("batch32", "batch64") };

function overview({ machine, set }: Figures): string[] {
  return [
    machine,
    `Every ratio is a speed-up: "Scalar / peer" is how many times faster our scalar function is than
    the faster of \`cephes\` and \`@stdlib\`, in the same process and on the same unsorted points.
    "Own loop" is a user's loop over our scalar function. **Bold** marks a loss. Times are
    nanoseconds per value. GSL and Arb are native code, called from Deno, and their times include
    that call. Deno runs our source, and Node the npm build. See the [method](benchmarks.md#method).`,
    "## The standard set",
    `Geometric means and least ratios over ${set.Deno.length} real functions, or those that GSL has:`,
    summaryTable(set, { ...OVER_PEER, ...OVER_LOOP, ...OVER_DOUBLE, ...OVER_GSL }),
    `![The speed-up of each function of the standard set](${CHART})`,
    ...Object.entries(set).flatMap(([runtime, results]) => [
      `### Under ${runtime}`,
      resultTable(results, { ...OVER_PEER, ...OVER_LOOP, ...OVER_GSL }),
    ]),
  ];
}

function losses({ set, others }: Figures): string[] {
  const all = { ...set, Deno: [...set.Deno, ...others] };
  const failures = Object.entries(all).flatMap(([runtime, results]) =>
    results.flatMap((result) =>
      result.problems.map((problem) => `- ${caseName(result)}, under ${runtime}: ${problem}`)
    )
  );
  return [
    "## Losses",
    "Every case on this page in which we are the slower, worst first.",
    "### To a JavaScript peer",
    lossTable(all, OVER_PEER),
    "### To native code",
    lossTable(all, { ...OVER_GSL, ...SCALAR_OVER_ARB }),
    "### Of a batch form to a user's own loop",
    lossTable(all, OVER_LOOP),
    ...failures.length > 0 ? ["### Not timed", failures.join("\n")] : [],
  ];
}

function otherCases({ others }: Figures): string[] {
  const reals = others.filter(({ isComplex }) => !isComplex);
  const complexes = others.filter(({ isComplex }) => isComplex);
  return [
    "## Complex functions",
    `Under Deno. Neither JavaScript peer has these. Arb certifies its results, which costs time that
    a double-precision library does not spend.`,
    resultTable(complexes, { ...OVER_GSL, ...OVER_ARB, ...OVER_LOOP, ...OVER_DOUBLE }),
    "## Other real cases",
    "Under Deno.",
    resultTable(reals, {
      ...OVER_PEER,
      ...OVER_LOOP,
      "Scalar / GSL": over("scalar", "gsl"),
      ...SCALAR_OVER_ARB,
    }),
  ];
}

function costs({ heap, startup, workers }: Figures): string[] {
  return [
    "## Heap bytes per call",
    `Under Deno, for each method of the incomplete gamma and beta functions. V8 takes 16 bytes for
    each double that crosses a call which it does not inline.`,
    heapTable(heap),
    "## Start-up",
    `Milliseconds, as the median of ${PROCESSES} fresh processes. Each import is the first in its
    process, and the first call takes 1,000 doubles. Times above our aim of ${STARTUP_AIM_MS} ms are
    bold. "Source" is the TypeScript that JSR serves, once Deno has cached it.`,
    startupTable(startup, STARTUP_AIM_MS),
    "## Workers",
    "`deno task workers` splits one `SharedArrayBuffer` over [workers](batches.md#workers):",
    `\`\`\`text\n${workers}\n\`\`\``,
  ];
}

/** Writes the page and its chart into `folder`. */
export function writePerformancePage(figures: Figures, folder: string): void {
  writeFile(`${folder}/${CHART}`, setChart(figures.set));
  const blocks = [overview, losses, otherCases, costs].flatMap((section) => section(figures));
  writePage(`${folder}/performance.md`, "Performance", "deno task bench --page", blocks);
}
