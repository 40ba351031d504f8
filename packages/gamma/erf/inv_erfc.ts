import { parts } from "./_parts.ts";
import { invErfcValue } from "./_inverse.ts";

/** invErfc(x), with no check of the argument's type. */
export function realInvErfc(x: number): number {
  parts.x = x;
  invErfcValue();
  return parts.value;
}
