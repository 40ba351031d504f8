/**
 * `deno run -A scripts/reference/dense.ts [function|package/ …] [--stride 101]` compares the two
 * widths of every real function that has a SIMD kernel, at every `stride`-th of the 2^32 singles.
 * It prints the worst error of the single-precision results, and fails if a bound is broken.
 */
import { parseArgs } from "node:util";
import { ball, scoped } from "../arb/mod.ts";
import { namesOf, stop } from "../command_line.ts";
import { list, load, ROOT } from "../tree.ts";
import { show, SINGLE, ulp } from "./point.ts";
import { seeded } from "./random.ts";
import { loadSpecs, type Region, type Spec } from "./specs.ts";

type Batch = (x: Float32Array, out: Float32Array | Float64Array) => unknown;

/** Where a region with a `scale` draws its points of one sign. */
interface Span {
  from: number;
  to: number;
  scale: NonNullable<Region["scale"]>;
}

/** Singles are taken in cells of so many bit patterns, across which a `scale` hardly changes. */
const CELL = 2 ** 16;
const DRAWS_PER_SPAN = 20000;

/** Whether the declaration of the real batch form `name` passes a kernel. */
function hasKernel({ package: family, name }: Spec): boolean {
  const declaration = new RegExp(`^export const ${name}:(?:(?!^export)[^])*_KERNEL\\b`, "m");
  return list(`packages/${family}`).filter((entry) => !entry.includes("."))
    .map((subject) => `packages/${family}/${subject}`)
    .flatMap((folder) => list(folder).map((file) => `${folder}/${file}`))
    .filter((path) => path.endsWith("batch.ts"))
    .some((path) => declaration.test(Deno.readTextFileSync(new URL(path, ROOT))));
}

function spansOf({ name, draw, scale }: Region): Span[] {
  if (scale === undefined) return [];
  const random = seeded(name);
  const points = Array.from({ length: DRAWS_PER_SPAN }, () => draw(random)[0] as number);
  return [points.filter((x) => x < 0), points.filter((x) => x > 0)]
    .map((side) => ({ from: Math.min(...side), to: Math.max(...side), scale }));
}

/** The floor for |value| in the cell with these `ends`: 0, unless a region there has a `scale`. */
function scaleOf(spans: Span[], ends: number[]): number {
  const sizes = spans.filter(({ from, to }) => from <= Math.max(...ends) && Math.min(...ends) <= to)
    .flatMap(({ scale }) => ends.map((x) => scoped(() => ball(scale(ball(x))).abs().toNumber())))
    .filter(Number.isFinite);
  return sizes.length > 0 ? Math.min(...sizes) : 0;
}

/** The error in ULP. What should be NaN, overflow or be exactly zero must be just that. */
function singleError(got: number, want: number, scale: number): number {
  const rounded = Math.fround(want);
  if (want === 0 || !Number.isFinite(rounded)) return Object.is(got, rounded) ? 0 : Infinity;
  if (Number.isNaN(got)) return Infinity;
  return Math.abs(got - want) / ulp(Math.max(Math.abs(want), scale), SINGLE);
}

function sweep(batch: Batch, spans: Span[], stride: number): { error: number; x: number } {
  const bits = new Uint32Array(CELL), singles = new Float32Array(bits.buffer);
  const got = new Float32Array(CELL), want = new Float64Array(CELL);
  const worst = { error: 0, x: 0 };
  for (let next = 0; next < 2 ** 32;) {
    const end = next - next % CELL + CELL;
    let n = 0;
    for (; next < end; next += stride) bits[n++] = next;
    batch(singles.subarray(0, n), got.subarray(0, n));
    batch(singles.subarray(0, n), want.subarray(0, n));
    // A scale only lowers an error, so it is worked out only where it may matter.
    let scale: number | undefined;
    for (let i = 0; i < n; i++) {
      if (singleError(got[i], want[i], scale ?? 0) <= worst.error) continue;
      scale ??= scaleOf(spans, [singles[0], singles[n - 1]]);
      const error = singleError(got[i], want[i], scale);
      if (error > worst.error) Object.assign(worst, { error, x: singles[i] });
    }
  }
  return worst;
}

const { values: options, positionals: names } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { stride: { type: "string", default: "101" } },
});
const stride = Number(options.stride);
if (!(Number.isInteger(stride) && stride >= 1)) stop("--stride must be a whole number from 1 on");

const specs = (await loadSpecs()).filter((spec) => spec.form === "real" && hasKernel(spec));
const isNamed = (spec: Spec, name: string): boolean =>
  namesOf(spec.name, spec.package).includes(name);
const unknown = names.find((name) => !specs.some((spec) => isNamed(spec, name)));
if (unknown !== undefined) {
  stop(`${unknown} has no real kernel. These do: ${specs.map(({ name }) => name).join(", ")}`);
}

console.log(`Worst error in ULP at ${Math.ceil(2 ** 32 / stride)} singles`);
for (const spec of specs) {
  if (names.length > 0 && !names.some((name) => isNamed(spec, name))) continue;
  const batch = (await load<Record<string, Batch>>(`packages/${spec.package}/batch.ts`))[spec.name];
  const { error, x } = sweep(batch, spec.regions.flatMap(spansOf), stride);
  const bound = Math.max(...spec.regions.map((region) => region.bound));
  const verdict = error > bound ? `  OVER ${bound}` : "";
  console.log(`  ${spec.name.padEnd(16)} ${error.toFixed(2)}  at ${show(x)}${verdict}`);
  if (error > bound) Deno.exitCode = 1;
}
