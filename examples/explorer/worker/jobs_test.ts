import { assert, assertEquals } from "@std/assert";
import { callOf } from "../model/call.ts";
import { CATALOG, parametersOf } from "../model/catalog.ts";
import { BATCH, JOBS } from "./jobs.ts";

const { signal } = new AbortController();
const entries = Object.values(CATALOG).flat();

Deno.test("the explorer offers every batch form", () => {
  const offered = entries.flatMap(({ name, plane }) => plane ? [name, `${name}Complex`] : [name]);
  assertEquals([...offered, "usesSimd"].sort(), Object.keys(BATCH).sort());
});

Deno.test("every curve agrees with its scalar function, and crosses its first view", async () => {
  for (const entry of entries) {
    const call = callOf(entry, new Map(parametersOf(entry).map((p) => [p.name, p.initial])))!;
    const { x, y, width, height } = entry.curve;
    const grid = Float64Array.from({ length: 20 }, (_, i) => x + width * (i / 19 - 0.5));
    const xs = entry.discrete ? grid.map(Math.round) : grid;
    const { re } = await JOBS.curve(signal, { call, xs: xs.slice() });
    const inView = [...re.keys()].filter((i) => Math.abs(re[i] - y) < height / 2);
    assert(inView.length >= 8, entry.name);
    for (const i of inView) {
      const value = JOBS.value(signal, { call, at: xs[i] });
      const error = re[i] - (typeof value === "number" ? value : value.re);
      assert(Math.abs(error) < 1e-9 * height, `${entry.name} at ${xs[i]}`);
    }
  }
});
