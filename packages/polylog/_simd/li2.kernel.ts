import { IS_DOUBLE } from "../../constants/_simd/lanes.ts";
import { inversionNegative, inversionPositive, ratio, zero } from "../_data/li2.ts";
import { LI2_SINGLE_RATIO } from "./_data/li_single.ts";
import { realLi } from "./li_real.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

/** Re Li2 of `count` real values. */
export function run(count: i32): bool {
  const rows = IS_DOUBLE ? ratio : LI2_SINGLE_RATIO;
  return realLi(2, rows, inversionNegative, inversionPositive, zero, count);
}
