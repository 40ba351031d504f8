import { parts } from "./_parts.ts";
import { erfcxValue } from "./_real_erfc.ts";

/** erfcx(x), with no check of the argument's type. */
export function realErfcx(x: number): number {
  parts.x = x;
  erfcxValue();
  return parts.value;
}
