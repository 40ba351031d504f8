import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { complexResult } from "@specfun/constants/internal/complex";
import { complexDigamma, digammaExtended } from "@specfun/constants/internal/digamma";

/**
 * The digamma function ψ(z) = Γ′(z)/Γ(z).
 *
 * A real argument gives a real result within 2 ULP, also next to the zero at 1.4616…. Next to the
 * negative zeros the error counts against log|x|. ψ(±0) = ∓∞, and the other poles give NaN.
 *
 * A complex argument gives a complex result within 16 ε of its modulus, with an infinite real part
 * at the poles.
 *
 * @example
 * ```ts
 * import { digamma } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(digamma(1), -0.5772156649015329, 1e-16);
 * assertAlmostEquals(digamma({ re: 0.5, im: 1 }).im, Math.PI / 2 * Math.tanh(Math.PI), 1e-15);
 * ```
 */
export function digamma<T extends number | Complex>(z: T): Like<T>;
export function digamma(z: number | Complex): number | Complex {
  if (typeof z === "number") return digammaExtended(z, 0);
  const { re, im } = checkComplex("digamma", "z", z);
  return digammaOfParts(re, im);
}

/** ψ(re + i·im), with no check of the arguments' types. */
export function digammaOfParts(re: number, im: number): Complex {
  complexDigamma(re, 0, im);
  return { re: complexResult.re, im: complexResult.im };
}
