import { assert, assertEquals } from "@std/assert";
import { polynomial } from "../emit.ts";
import { declareData } from "./data.ts";

Deno.test("an emitted polynomial rounds the same way in a kernel", () => {
  const compile = (source: string, scope = {}) =>
    new Function(
      "v128",
      `${source.replace(/@inline|export|<f64>|: (number|v128)/g, "")}; return p`,
    )(scope);
  const scalar = compile(polynomial("p", "", [1, -1 / 3, 2e-7, -1e21, 0.7, 5, -6], 2));
  const translated = declareData({ p: scalar }, 64);
  assert(!/ [*+] /.test(translated));
  const vector = compile(translated, {
    splat: (a: number) => a,
    add: (a: number, b: number) => a + b,
    mul: (a: number, b: number) => a * b,
  });
  for (const x of [-3.3, 1e-7, 0.1, 4e9]) assertEquals(vector(x), scalar(x));
});

Deno.test("each width gets its own member of a table", () => {
  const module = { TAIL: { f64: [0.5, 0.25], f32: [0.5] } };
  assert(declareData(module, 64).includes("memory.data<f64>([5e-1,2.5e-1])"));
  assert(declareData(module, 32).includes("memory.data<f32>([5e-1])"));
});
