import { parts } from "./_parts.ts";
import { erfcValue } from "./_real_erfc.ts";

/** erfc(x), with no check of the argument's type. */
export function realErfc(x: number): number {
  parts.x = x;
  erfcValue();
  return parts.value;
}
