import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { erfOfQuadrant } from "./_complex_erf.ts";
import { parts } from "./_parts.ts";
import { loadQuadrant, unfoldOdd } from "./_point.ts";
import { erfParts } from "./_real_erf.ts";

/**
 * The error function erf z = (2/√π) ∫₀ᶻ e^(-t²) dt.
 *
 * A real argument gives a real result within 2 ULP. Odd; erf(±∞) = ±1.
 *
 * A complex argument gives a complex result within 16 ε of its modulus, or of 1 next to the zeros
 * off the origin.
 *
 * @example
 * ```ts
 * import { erf } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(erf(Math.SQRT1_2), 0.6826894921370859, 1e-15); // within one σ of the mean
 * assertAlmostEquals(erf({ re: 1, im: 1.5 }).im, -0.7013604642514806, 1e-14);
 * ```
 */
export function erf<T extends number | Complex>(z: T): Like<T>;
export function erf(z: number | Complex): number | Complex {
  if (typeof z === "number") return realErf(z);
  const { re, im } = checkComplex("erf", "z", z);
  return complexErf(re, im);
}

/** erf(x), with no check of the argument's type. */
export function realErf(x: number): number {
  parts.x = x;
  erfParts();
  return parts.head + parts.rest;
}

/** erf(re + i·im), with no check of the arguments' types. */
export function complexErf(re: number, im: number): Complex {
  loadQuadrant(re, im);
  erfOfQuadrant();
  return unfoldOdd(re, im);
}
