import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { erfOfQuadrant } from "./_complex_erf.ts";
import { parts } from "./_parts.ts";
import { flip, loadQuadrant, point } from "./_point.ts";
import { erfiValue } from "./_real_dawson.ts";

/**
 * The imaginary error function erfi z = -i erf(iz) = (2/√π) ∫₀ᶻ e^(t²) dt.
 *
 * A real argument gives a real result within 2 ULP. Odd; it overflows beyond ±26.71, where `dawson`
 * carries on.
 *
 * A complex argument gives a complex result within 16 ε of its modulus, or of 1 next to the zeros
 * off the origin.
 *
 * @example
 * ```ts
 * import { erfi } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(erfi(1), 1.6504257587975428, 1e-15);
 * assertAlmostEquals(erfi({ re: 0, im: 1 }).im, 0.8427007929497149, 1e-15);
 * ```
 */
export function erfi<T extends number | Complex>(z: T): Like<T>;
export function erfi(z: number | Complex): number | Complex {
  if (typeof z === "number") return realErfi(z);
  const { re, im } = checkComplex("erfi", "z", z);
  return complexErfi(re, im);
}

/** erfi(x), with no check of the argument's type. */
export function realErfi(x: number): number {
  parts.x = x;
  erfiValue();
  return parts.value;
}

/** erfi(re + i·im), with no check of the arguments' types. */
export function complexErfi(re: number, im: number): Complex {
  loadQuadrant(im, re);
  erfOfQuadrant();
  return { re: flip(point.im, re), im: flip(point.re, im) };
}
