import { assertEquals } from "@std/assert";
import { testBatchRegions } from "@specfun/testing";
import * as batch from "../batch.ts";
import { liN, polylog, polylogDs, polylogDz } from "../mod.ts";

testBatchRegions("polylog", batch, [polylog, polylogDs, polylogDz, liN]);

Deno.test("batch polylog() takes a single order, and gives NaN for a RangeError", () => {
  assertEquals([...batch.polylog(1.5, [0.5, -7, 2])], [polylog(1.5, 0.5), polylog(1.5, -7), NaN]);
  const { re, im } = polylog({ re: 0.5, im: 1 }, { re: 0, im: 1 });
  const values = batch.polylogComplex([0.5, 1e9, 0.5, 1], { re: 0, im: 1 });
  assertEquals([...values], [NaN, NaN, re, im]);
});
