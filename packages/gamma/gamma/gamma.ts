import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { divide, low, normalize } from "@specfun/constants/internal/double-double";
import { expQuick, expTimes } from "@specfun/constants/internal/exp";
import { FACTORIALS } from "../_data/factorial.ts";
import { complexGammaPower } from "./_complex_gamma.ts";
import { MEDIUM_FROM, mediumLogGamma, slot, smallFactorial } from "./_positive.ts";
import { OUT_OF_RANGE_BELOW, POLE_ALONE_BELOW, toReflectionFactor } from "./_reflection.ts";
import { realGammaSign } from "./gamma_sign.ts";

const factorials = FACTORIALS, mediumFrom = MEDIUM_FROM, io = slot, lowPart = low;
const exp = expQuick, logOfMedium = mediumLogGamma;

/** Γ has overflowed by here. */
const OVERFLOWN_FROM = 171.625;

/**
 * The gamma function Γ(z), which continues Γ(n) = (n - 1)! to the whole plane.
 *
 * A real argument gives a real result within 2 ULP, correctly rounded at whole numbers. It
 * overflows beyond 171.62; see `logGamma`. Γ(±0) = ±∞, and the negative whole numbers give NaN.
 *
 * A complex argument gives a complex result within 16 ε of its modulus. At a pole its real part is
 * infinite.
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

/**
 * Γ(x), with no check of the argument's type.
 *
 * - Whole x from 1 to 171: a table.
 * - 10 to overflow: Stirling's series.
 * - 0 to 10: a polynomial and the recurrence.
 * - Negative x: reflection.
 */
export function realGamma(x: number): number {
  io[0] = x;
  gammaInSlot();
  return io[0];
}

/** Γ(re + i·im), with no check of the arguments' types. */
export function complexGamma(re: number, im: number): Complex {
  if (im !== 0) return complexGammaPower(re, im, 1);
  const value = re < 0 && Number.isInteger(re) ? Infinity : realGamma(re);
  return { re: value, im: Number.isNaN(value) ? NaN : im };
}

function gammaInSlot(): void {
  const x = io[0], n = x | 0;
  if (!(x >= 1 && x < OVERFLOWN_FROM)) outsideTable();
  else if (n === x) io[0] = factorials[n - 1];
  else if (x < mediumFrom) io[0] = smallFactorial(x - 1);
  else io[0] = exp(logOfMedium(x), lowPart[0]);
}

function outsideTable(): void {
  const x = io[0];
  if (x >= OVERFLOWN_FROM) io[0] = Infinity;
  else if (Math.abs(x) < POLE_ALONE_BELOW) io[0] = 1 / x;
  else if (x > 0) io[0] = divide(smallFactorial(x), lowPart[0], x, 0);
  else if (x > OUT_OF_RANGE_BELOW && !Number.isInteger(x)) byReflection();
  else io[0] = 0 * realGammaSign(x);
}

function byReflection(): void {
  const x = io[0];
  toReflectionFactor();
  const factor = divide(1, 0, io[0], lowPart[0]), factorLow = lowPart[0];
  io[0] = x > -mediumFrom
    ? factor
    : expTimes(-normalize(mediumLogGamma(-x), lowPart[0]), -lowPart[0], factor, factorLow);
}
