/** The reference values against which the internal elementary kernels are tested. */
import { type ProblemName, PROBLEMS, sample } from "../../reference/elementary/problems.ts";
import { seeded } from "../../reference/random.ts";
import type { Output } from "../emit.ts";

const POINTS = 40;

export default function generate(): Output[] {
  const blocks = (Object.keys(PROBLEMS) as ProblemName[]).map((name) => {
    const random = seeded(name);
    const lines = Array.from({ length: POINTS }, () => JSON.stringify(sample(name, random)));
    return `"${name}":[\n${lines.join(",\n")}\n]`;
  });
  const mark =
    "Generated from Arb by `deno task generate constants/elementary_values`. Do not edit.";
  return [{
    path: "packages/constants/testdata/elementary.json",
    text: `{"generated":"${mark}","problems":{\n${blocks.join(",\n")}\n}}\n`,
  }];
}
