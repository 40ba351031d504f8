/**
 * `deno task generate [step …] [--check]` rewrites the generated files, or with `--check` fails if
 * one would change. A step is `<package>/<script>`, `kernels` or `tables/<package>/<function>`,
 * and a leading part, such as `gamma` or `tables/gamma`, stands for all steps under it.
 */
import { parseArgs } from "node:util";
import { scoped } from "../arb/mod.ts";
import { loadSpecs } from "../reference/specs.ts";
import { load, PACKAGES, ROOT, scriptsIn } from "../tree.ts";
import type { Generator, Output } from "./emit.ts";
import { referenceTable } from "./tables.ts";

const { values: options, positionals: filters } = parseArgs({
  args: Deno.args,
  options: { check: { type: "boolean" } },
  allowPositionals: true,
});

function isUnder(step: string, filter: string): boolean {
  return `${step}/`.startsWith(`${filter}/`);
}

async function allSteps(): Promise<Map<string, Generator>> {
  const steps = new Map<string, Generator>();
  const fits = PACKAGES.flatMap((p) => scriptsIn(`scripts/generate/${p}`).map((s) => `${p}/${s}`));
  for (const script of [...fits, "kernels"]) {
    const path = `scripts/generate/${script}.ts`;
    steps.set(script, async () => (await load<{ default: Generator }>(path)).default());
  }
  if (filters.length > 0 && !filters.some((filter) => isUnder(filter, "tables"))) return steps;
  const specs = await loadSpecs();
  for (const [key, forms] of Map.groupBy(specs, (spec) => `${spec.package}/${spec.name}`)) {
    steps.set(`tables/${key}`, () => scoped(() => [referenceTable(forms)]));
  }
  return steps;
}

async function formatted({ path, text }: Output): Promise<string> {
  if (!path.endsWith(".ts")) return text;
  const child = new Deno.Command(Deno.execPath(), {
    args: ["fmt", "-"],
    cwd: ROOT,
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const [{ success, stdout }] = await Promise.all([
    child.output(),
    new Blob([text]).stream().pipeTo(child.stdin),
  ]);
  if (!success) throw new Error(`${path} does not parse`);
  return new TextDecoder().decode(stdout);
}

async function deliver(output: Output): Promise<void> {
  const url = new URL(output.path, ROOT);
  const text = await formatted(output);
  if (text === await Deno.readTextFile(url).catch(() => undefined)) return;
  if (options.check) {
    console.error(`  ${output.path} does not match its source: run \`deno task generate\``);
    Deno.exitCode = 1;
    return;
  }
  await Deno.mkdir(new URL(".", url), { recursive: true });
  await Deno.writeTextFile(url, text);
  console.log(`  wrote ${output.path}`);
}

const steps = await allSteps();
const unknown = filters.find((filter) => ![...steps.keys()].some((step) => isUnder(step, filter)));
if (unknown !== undefined) {
  console.error(`No step is named ${unknown}. The steps are: ${[...steps.keys()].join(", ")}`);
  Deno.exit(2);
}
for (const [step, generate] of steps) {
  if (filters.length > 0 && !filters.some((filter) => isUnder(step, filter))) continue;
  console.log(step);
  for (const output of await generate()) await deliver(output);
}
