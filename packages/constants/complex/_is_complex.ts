import type { Complex } from "./complex.ts";

/** Whether `z` has the shape of a complex number. */
export function isComplex(z: unknown): z is Complex {
  return typeof z === "object" && z !== null &&
    typeof (z as Complex).re === "number" && typeof (z as Complex).im === "number";
}
