import { assertEquals } from "@std/assert";
import { loadKernel, usesSimd } from "./kernel.ts";

Deno.test("a module that the engine refuses leaves the work to plain loops", () => {
  assertEquals(usesSimd(), true);
  assertEquals(loadKernel({ f64: btoa("no module"), f32: btoa("nor this") }, 8), undefined);
  assertEquals(usesSimd(), false);
});
