import { assert } from "@std/assert";
import { KERNELS } from "../../../../scripts/reference/elementary/kernels.ts";
import type { Sample } from "../../../../scripts/reference/elementary/measure.ts";

const path = new URL("../../testdata/elementary.json", import.meta.url);
const problems: Record<string, Sample[]> = JSON.parse(Deno.readTextFileSync(path)).problems;

for (const [name, [problem, run, measure, bound]] of Object.entries(KERNELS)) {
  Deno.test(`${name} is within its bound`, () => {
    for (const { args, values } of problems[problem]) {
      const error = measure(run(...args), values);
      assert(error <= bound, `Error ${error} is over ${bound} at ${args.join(", ")}`);
    }
  });
}
