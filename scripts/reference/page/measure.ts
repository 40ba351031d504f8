/** Sweeps every region for the page, in a process for each core. */
import { deserialize } from "node:v8";
import type { Budget } from "../sweep.ts";
import type { Figures, Shard } from "./shard.ts";

/** The peers need the last two, as in the benchmark's task. */
const FLAGS = ["-A", "--no-lock", "--unsafe-proto"];

async function runShard(shard: Omit<Shard, "file">): Promise<Figures> {
  const file = Deno.makeTempFileSync();
  try {
    const args = [
      "run",
      ...FLAGS,
      import.meta.resolve("./shard.ts"),
      JSON.stringify({ ...shard, file }),
    ];
    const { success } = await new Deno.Command(Deno.execPath(), { args }).spawn().status;
    if (!success) throw new Error("A process of the sweep failed");
    return deserialize(Deno.readFileSync(file));
  } finally {
    Deno.removeSync(file);
  }
}

/** The figures of every region, in the order of their declarations, and of every plot. */
export async function measureAll(budget: Budget): Promise<Figures> {
  const count = navigator.hardwareConcurrency;
  const shards = await Promise.all(
    Array.from({ length: count }, (_, index) => runShard({ index, count, budget })),
  );
  return {
    surveys: shards[0].surveys.flatMap((_, k) => shards.flatMap(({ surveys }) => surveys[k] ?? [])),
    curves: shards.flatMap(({ curves }) => curves),
  };
}
