/**
 * `deno task accuracy [function|package/ …]` sweeps fresh random points against Arb, prints the
 * worst error and its input for each region, and fails if a bound is broken.
 *
 * Options: `--points 2000` and `--seconds` (both for each region), `--form real|complex`,
 * `--region <part of a name>`, and `--seed`, to repeat a run.
 *
 * `--page` sweeps every region beside the peers, and writes docs/accuracy.md.
 */
import { parseArgs } from "node:util";
import { namesOf, stop } from "../command_line.ts";
import { show } from "./point.ts";
import { loadSpecs, type Region, type Spec } from "./specs.ts";
import { type Budget, type Findings, pathsOf, sweep } from "./sweep.ts";

/** The time for each region of the page, so that a thousand take about five minutes of one core. */
const PAGE_SECONDS = 0.25;

const { values: options, positionals: names } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    points: { type: "string", default: "2000" },
    seconds: { type: "string" },
    seed: { type: "string", default: String(Date.now()) },
    form: { type: "string" },
    region: { type: "string", default: "" },
    page: { type: "boolean" },
  },
});

function showProgress(text: string): void {
  if (Deno.stderr.isTerminal()) Deno.stderr.writeSync(new TextEncoder().encode(`\r\x1b[K${text}`));
}

/** Prints one region's line, and one more for each path that breaks the bound. */
function report(region: Region, { points, worst }: Findings): boolean {
  const errors = Object.entries(worst).map(([path, { error }]) => `${path} ${error.toFixed(2)}`);
  const head = `  ${region.name.padEnd(36)} ${String(points).padStart(7)} points`;
  console.log(`${head}  ${errors.join(", ")}  at ${show(...worst.scalar.point.args)}`);
  const broken = Object.entries(worst).filter(([, { error }]) => error > region.bound);
  for (const [path, { point, got }] of broken) {
    const values = `${show(got)}, not ${show(point.want)}, at ${show(...point.args)}`;
    console.log(`    OVER ${region.bound}: ${path} gives ${values}`);
  }
  return broken.length === 0;
}

const seconds = Number(options.seconds ?? (options.page ? PAGE_SECONDS : Infinity));
const budget: Budget = { points: +options.points, seconds, seed: options.seed };
if (!(budget.points >= 1 && budget.seconds > 0)) stop("--points and --seconds must be positive");

if (options.page) {
  if (names.length > 0 || options.form || options.region) stop("--page takes every region");
  const { makePages } = await import("./page/mod.ts");
  Deno.exit(await makePages(budget) ? 0 : 1);
}

const specs = await loadSpecs();
const isNamed = (spec: Spec, name: string): boolean =>
  namesOf(spec.name, spec.package).includes(name);
const unknown = names.find((name) => !specs.some((spec) => isNamed(spec, name)));
if (unknown !== undefined) {
  stop(`${unknown} has no regions. These do: ${[...new Set(specs.map((s) => s.name))].join(", ")}`);
}

let swept = 0, failed = 0;
for (const spec of specs) {
  if (names.length > 0 && !names.some((name) => isNamed(spec, name))) continue;
  const regions = spec.regions.filter(({ name }) => name.includes(options.region));
  if (regions.length === 0 || spec.form !== (options.form ?? spec.form)) continue;
  console.log(`${spec.name}, ${spec.form}: worst error in ${spec.form === "real" ? "ULP" : "ε"}`);
  const paths = await pathsOf(spec);
  for (const region of regions) {
    const progress = (done: number): void =>
      showProgress(`  ${region.name}: ${done} of ${budget.points}`);
    const findings = sweep(region, paths, budget, progress);
    showProgress("");
    swept++;
    if (!report(region, findings)) failed++;
  }
}
if (swept === 0) stop("No region matches --form and --region");
console.log(`${swept - failed} of ${swept} regions within their bounds (--seed ${budget.seed})`);
Deno.exitCode = failed > 0 ? 1 : 0;
