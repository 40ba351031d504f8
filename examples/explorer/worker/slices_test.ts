import { assert, assertEquals } from "@std/assert";
import { inSlices } from "./slices.ts";

Deno.test("slices cover every point once", async () => {
  const visits = new Array(1000).fill(0);
  await inSlices(new AbortController().signal, visits.length, (from, to) => {
    for (let i = from; i < to; i++) visits[i]++;
  });
  assertEquals(visits, new Array(1000).fill(1));
});

Deno.test("slices pause, so that endless work can be cancelled", async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  const outcome = await inSlices(controller.signal, Infinity, () => {}).catch((error) => error);
  assert(outcome === controller.signal.reason);
});
