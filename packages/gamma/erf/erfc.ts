import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { erfcOfQuadrant } from "./_complex_erf.ts";
import { parts } from "./_parts.ts";
import { flip, loadQuadrant, point } from "./_point.ts";
import { erfcValue } from "./_real_erfc.ts";

/**
 * The complementary error function erfc z = 1 - erf z, without the cancellation.
 *
 * A real argument gives a real result within 2 ULP, down to the subnormals. It is 0 beyond 27.23,
 * where `erfcx` and `logErfc` carry on.
 *
 * A complex argument gives a complex result within 16 ε of its modulus, or of 1 next to the zeros,
 * which lie in the left half-plane.
 *
 * @example
 * ```ts
 * import { erfc } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(erfc(5 * Math.SQRT1_2) / 2, 2.866515718791939e-7, 1e-20); // beyond 5 σ
 * assertAlmostEquals(erfc({ re: 1, im: 1.5 }).re, -0.8468330146085419, 1e-14);
 * ```
 */
export function erfc<T extends number | Complex>(z: T): Like<T>;
export function erfc(z: number | Complex): number | Complex {
  if (typeof z === "number") return realErfc(z);
  const { re, im } = checkComplex("erfc", "z", z);
  return complexErfc(re, im);
}

/** erfc(x), with no check of the argument's type. */
export function realErfc(x: number): number {
  parts.x = x;
  erfcValue();
  return parts.value;
}

/** erfc(re + i·im), with no check of the arguments' types. */
export function complexErfc(re: number, im: number): Complex {
  if (im === 0) return { re: realErfc(re), im: Number.isNaN(re) ? NaN : -im };
  loadQuadrant(re, im);
  erfcOfQuadrant();
  return { re: re < 0 ? 2 - point.re : point.re, im: flip(point.im, im) };
}
