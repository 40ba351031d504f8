// The Fresnel integral C. No value is left to the scalar function.
import { endOf } from "../../constants/_simd/chunk.ts";
import { C_TABLE } from "./_data/fresnel.ts";
import { byRows, onSpiral } from "./fresnel.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

/** Computes C of `count` values. */
export function run(count: i32): bool {
  onSpiral(endOf(count), 0);
  byRows(endOf(count), C_TABLE, 0);
  return false;
}
