import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { parts } from "./_parts.ts";
import { erfcxValue } from "./_real_erfc.ts";
import { complexFaddeeva } from "./faddeeva.ts";

/**
 * The scaled complementary error function erfcx z = e^(z²) erfc z, which falls like 1/(√π z).
 *
 * A real argument gives a real result within 2 ULP. It overflows below -26.63.
 *
 * A complex argument gives a complex result within 16 ε of its modulus, or of 1/(√π |z|) next to
 * the zeros, which lie in the left half-plane.
 *
 * @example
 * ```ts
 * import { erfcx } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(erfcx(40), 0.014100335983377814, 1e-17); // erfc(40) underflows
 * assertAlmostEquals(erfcx({ re: 0, im: 1 }).re, 1 / Math.E, 1e-15);
 * ```
 */
export function erfcx<T extends number | Complex>(z: T): Like<T>;
export function erfcx(z: number | Complex): number | Complex {
  if (typeof z === "number") return realErfcx(z);
  const { re, im } = checkComplex("erfcx", "z", z);
  return complexErfcx(re, im);
}

/** erfcx(x), with no check of the argument's type. */
export function realErfcx(x: number): number {
  parts.x = x;
  erfcxValue();
  return parts.value;
}

/** erfcx(re + i·im), with no check of the arguments' types. */
export function complexErfcx(re: number, im: number): Complex {
  return complexFaddeeva(-im, re);
}
