import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { divide, low } from "@specfun/constants/internal/double-double";
import { expRounded, expTimes } from "@specfun/constants/internal/exp";
import { complexGammaPower } from "./_complex_gamma.ts";
import { MEDIUM_BELOW, MEDIUM_FROM, mediumLogGamma, smallFactorial } from "./_positive.ts";
import { OUT_OF_RANGE_BELOW, POLE_ALONE_BELOW, reflectionFactor } from "./_reflection.ts";
import { realGammaSign } from "./gamma_sign.ts";

const mediumFrom = MEDIUM_FROM, lowPart = low;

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

/** 1/Γ(x) by the methods of `realGamma`, with no check of the argument's type. */
export function realReciprocalGamma(x: number): number {
  if (!(x >= mediumFrom)) return belowMedium(x);
  return x < MEDIUM_BELOW ? expRounded(-mediumLogGamma(x), -lowPart[0]) : 0;
}

/** 1/Γ(re + i·im), with no check of the arguments' types. */
export function complexReciprocalGamma(re: number, im: number): Complex {
  if (im !== 0) return complexGammaPower(re, im, -1);
  const value = realReciprocalGamma(re);
  return { re: value, im: Number.isNaN(value) ? NaN : im };
}

function belowMedium(x: number): number {
  if (Math.abs(x) < POLE_ALONE_BELOW) return x;
  if (x > 0) return divide(Math.min(x, 1), 0, smallFactorial(x < 1 ? x : x - 1), lowPart[0]);
  if (Number.isInteger(x)) return 0;
  return x > OUT_OF_RANGE_BELOW ? byReflection(x) : Infinity * realGammaSign(x);
}

function byReflection(x: number): number {
  const factor = reflectionFactor(x), factorLow = lowPart[0];
  return x > -mediumFrom ? factor : expTimes(mediumLogGamma(-x), lowPart[0], factor, factorLow);
}
