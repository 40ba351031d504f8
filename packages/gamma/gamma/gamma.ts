import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { complexGammaPower } from "./_complex_gamma.ts";
import { slot } from "./_positive.ts";
import { toGammaPower } from "./_real_gamma.ts";

const io = slot;

/**
 * The gamma function Γ(z), which continues Γ(n) = (n - 1)! to the whole plane.
 *
 * A real argument gives a real result within 2 ULP, correctly rounded at whole numbers. It
 * overflows beyond 171.62; see `logGamma`. Γ(±0) = ±∞, and the negative whole numbers give NaN.
 *
 * A complex argument gives a complex result within 16 ε of its modulus. At a pole its real part is
 * infinite. Towards +∞ off the axis it spirals outwards, which gives `{ re: Infinity, im: NaN }`.
 *
 * @example
 * ```ts
 * import { gamma } from "@specfun/gamma";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertEquals(gamma(6), 120);
 * assertAlmostEquals(gamma(0.5), Math.sqrt(Math.PI), 1e-15);
 * assertAlmostEquals(gamma({ re: 0, im: 1 }).im, -0.498015668118356, 1e-15);
 * ```
 */
export function gamma<T extends number | Complex>(z: T): Like<T>;
export function gamma(z: number | Complex): number | Complex {
  if (typeof z === "number") return realGamma(z);
  const { re, im } = checkComplex("gamma", "z", z);
  return complexGamma(re, im);
}

/** Γ(x), with no check of the argument's type. */
export function realGamma(x: number): number {
  io[0] = x;
  toGammaPower(1);
  return io[0];
}

/** Γ(re + i·im), with no check of the arguments' types. */
export function complexGamma(re: number, im: number): Complex {
  if (im !== 0) return complexGammaPower(re, im, 1);
  const value = re < 0 && Number.isInteger(re) ? Infinity : realGamma(re);
  return { re: value, im: Number.isNaN(value) ? NaN : im };
}
