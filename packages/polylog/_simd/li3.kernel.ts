import { IS_DOUBLE } from "../../constants/_simd/lanes.ts";
import { inversionNegative, inversionPositive, ratio, zero } from "../_data/li3.ts";
import { LI3_SINGLE_RATIO } from "./_data/li_single.ts";
import { realLi } from "./li_real.ts";

export { capacity, input, output } from "../../constants/_simd/chunk.ts";

/** Re Li3 of `count` real values. */
export function run(count: i32): bool {
  const rows = IS_DOUBLE ? ratio : LI3_SINGLE_RATIO;
  return realLi(3, rows, inversionNegative, inversionPositive, zero, count);
}
