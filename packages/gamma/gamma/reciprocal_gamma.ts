import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { divide, low, normalize } from "@specfun/constants/internal/double-double";
import { expQuick, expRounded, expTimes } from "@specfun/constants/internal/exp";
import { complexGammaPower } from "./_complex_gamma.ts";
import { MEDIUM_BELOW, MEDIUM_FROM, mediumLogGamma, slot, smallFactorial } from "./_positive.ts";
import { OUT_OF_RANGE_BELOW, POLE_ALONE_BELOW, toReflectionFactor } from "./_reflection.ts";
import { realGammaSign } from "./gamma_sign.ts";

const mediumFrom = MEDIUM_FROM, io = slot, lowPart = low;

/** Below this, 1/Γ is well clear of the subnormals. */
const NORMAL_BELOW = 171;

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
  io[0] = x;
  reciprocalInSlot();
  return io[0];
}

/** 1/Γ(re + i·im), with no check of the arguments' types. */
export function complexReciprocalGamma(re: number, im: number): Complex {
  if (im !== 0) return complexGammaPower(re, im, -1);
  const value = realReciprocalGamma(re);
  return { re: value, im: Number.isNaN(value) ? NaN : im };
}

function reciprocalInSlot(): void {
  const x = io[0];
  if (!(x >= mediumFrom)) belowMedium();
  else if (x < NORMAL_BELOW) io[0] = expQuick(-mediumLogGamma(x), -lowPart[0]);
  else underflowing();
}

function underflowing(): void {
  const x = io[0];
  io[0] = x < MEDIUM_BELOW ? expRounded(-normalize(mediumLogGamma(x), lowPart[0]), -lowPart[0]) : 0;
}

function belowMedium(): void {
  const x = io[0];
  if (Math.abs(x) < POLE_ALONE_BELOW) return;
  if (x > 0) io[0] = divide(Math.min(x, 1), 0, smallFactorial(x < 1 ? x : x - 1), lowPart[0]);
  else if (Number.isInteger(x)) io[0] = 0;
  else if (x > OUT_OF_RANGE_BELOW) byReflection();
  else io[0] = Infinity * realGammaSign(x);
}

function byReflection(): void {
  const x = io[0];
  toReflectionFactor();
  if (x > -mediumFrom) return;
  const factor = io[0], factorLow = lowPart[0];
  io[0] = expTimes(normalize(mediumLogGamma(-x), lowPart[0]), lowPart[0], factor, factorLow);
}
