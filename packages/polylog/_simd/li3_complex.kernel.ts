import { complexLi } from "./li_complex.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

/** Li3 of `count` complex values. */
export function run(count: i32): bool {
  return complexLi(3, count);
}
