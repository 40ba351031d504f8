/**
 * `deno run -A scripts/reference/elementary/sweep.ts [points] [name]` measures the internal
 * elementary kernels whose names contain `name` on fresh points, and fails if one is over its bound.
 */
import { seeded } from "../random.ts";
import { KERNELS } from "./kernels.ts";
import { sample } from "./problems.ts";

const [points = "10000", filter = ""] = Deno.args;
const random = seeded(Date.now());
const show = (error: number): string =>
  error > 0.01 ? `${error.toFixed(4)} ULP` : `2^${Math.log2(error).toFixed(1)}`;

const chosen = Object.entries(KERNELS).filter(([name]) => name.includes(filter));
for (const [problem, kernels] of Map.groupBy(chosen, ([, kernel]) => kernel[0])) {
  const samples = Array.from({ length: Number(points) }, () => sample(problem, random));
  for (const [name, [, run, measure, bound]] of kernels) {
    const errors = samples.map(({ args, values }) => measure(run(...args), values));
    const error = errors.reduce((a, b) => Math.max(a, b));
    const verdict = `OVER ${show(bound)} at ${samples[errors.indexOf(error)].args.join(", ")}`;
    console.log(name.padEnd(30), show(error).padEnd(12), error <= bound ? "" : verdict);
    if (error > bound) Deno.exitCode = 1;
  }
}
