import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { complexGammaPower } from "./_complex_gamma.ts";
import { slot } from "./_positive.ts";
import { toGammaPower } from "./_real_gamma.ts";

const io = slot;

/**
 * The reciprocal gamma function 1/Γ(z), which has no poles.
 *
 * It is 0 at 0, -1, -2, …, and keeps its accuracy where Γ itself overflows. A real result is within
 * 2 ULP, and a complex one within 16 ε of its modulus.
 *
 * @example
 * ```ts
 * import { reciprocalGamma } from "@specfun/gamma";
 * import { assert, assertEquals } from "@std/assert";
 *
 * assertEquals(reciprocalGamma(-3), 0);
 * assertEquals(reciprocalGamma(5), 1 / 24);
 * assert(reciprocalGamma(175) > 0); // although gamma(175) is Infinity
 * ```
 */
export function reciprocalGamma<T extends number | Complex>(z: T): Like<T>;
export function reciprocalGamma(z: number | Complex): number | Complex {
  if (typeof z === "number") return realReciprocalGamma(z);
  const { re, im } = checkComplex("reciprocalGamma", "z", z);
  return complexReciprocalGamma(re, im);
}

/** 1/Γ(x), with no check of the argument's type. */
export function realReciprocalGamma(x: number): number {
  io[0] = x;
  toGammaPower(-1);
  return io[0];
}

/** 1/Γ(re + i·im), with no check of the arguments' types. */
export function complexReciprocalGamma(re: number, im: number): Complex {
  if (im !== 0) return complexGammaPower(re, im, -1);
  const value = realReciprocalGamma(re);
  return { re: value, im: Number.isNaN(value) ? NaN : im };
}
