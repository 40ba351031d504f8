import { assertIdentical } from "@specfun/testing";
import { assertThrows } from "@std/assert";
import { complex } from "./complex.ts";

Deno.test("complex() keeps both parts as they are, and needs both", () => {
  assertIdentical(complex(NaN, -0), { re: NaN, im: -0 });
  assertThrows(() => complex("1" as never, 0), TypeError, "complex: re");
  assertThrows(() => complex(1, undefined as never), TypeError, "complex: im");
});
