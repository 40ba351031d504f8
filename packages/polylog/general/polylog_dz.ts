import { type Complex, type Like, toComplex } from "@specfun/constants/internal/arguments";
import { exponentOf, scale, signBit } from "@specfun/constants/internal/bits";
import { complexDivide, complexResult } from "@specfun/constants/internal/complex";
import { sumError } from "@specfun/constants/internal/double-double";
import { PLAIN } from "./arithmetic/_tier.ts";
import { cachedOrder } from "./core/_cache.ts";
import { evaluate, finish, GENERAL_GOAL, hasCut } from "./core/_evaluate.ts";
import type { Order } from "./core/_order.ts";
import { outcome } from "./core/_outcome.ts";

/**
 * The derivative of the polylogarithm in its argument: ∂Li_s(z)/∂z = Li_(s-1)(z)/z, and 1 at z = 0.
 *
 * Within 450 ULP, or 450 ε of the modulus, for parts of s to ±40 and any z. Beyond that range it
 * throws a `RangeError` where it cannot vouch for six digits. Real arguments give NaN on the cut
 * from 1 to ∞, so pass a complex z; s = 1, 0, -1, … have no cut.
 *
 * @example
 * ```ts
 * import { polylogDz } from "@specfun/polylog";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertAlmostEquals(polylogDz(0.35, 0.2), 1.4210955876712075, 1e-15);
 * assertEquals(polylogDz(0.35, 0), 1);
 * ```
 */
export function polylogDz<S extends number | Complex, Z extends number | Complex>(
  s: S,
  z: Z,
): Like<S, Z>;
export function polylogDz(s: number | Complex, z: number | Complex): number | Complex {
  if (typeof s === "number" && typeof z === "number") return realPolylogDz(s, z);
  const order = toComplex("polylogDz", "s", s), { re, im } = toComplex("polylogDz", "z", z);
  return complexPolylogDz(order.re, order.im, re, im);
}

/** ∂Li_s(x)/∂x, with no check of the arguments' types. */
export function realPolylogDz(s: number, x: number): number {
  const order = orderBelow(s, 0);
  if (x > 1 && hasCut(order)) return NaN;
  differentiate(order, false, x, 0);
  return outcome.re;
}

/** ∂Li_s(z)/∂z at re + i·im, with no check of the arguments' types. */
export function complexPolylogDz(sRe: number, sIm: number, re: number, im: number): Complex {
  differentiate(orderBelow(sRe, Math.abs(sIm)), sIm < 0, re, im);
  return { re: outcome.re, im: outcome.im };
}

/** s - 1, exactly. */
function orderBelow(sRe: number, sIm: number): Order {
  const re = sRe - 1;
  return cachedOrder(PLAIN, re, Math.abs(sRe) < 2 ** 52 ? sumError(sRe, -1, re) : 0, sIm);
}

function differentiate(order: Order, isConjugate: boolean, re: number, im: number): void {
  const isMirrored = order.isReal ? signBit(im) : isConjugate, height = isMirrored ? -im : im;
  evaluate(order, false, re, height, GENERAL_GOAL);
  if (Math.max(Math.abs(re), Math.abs(im)) === Infinity && Number.isFinite(order.s.size())) {
    // Li grows only as a power of log z.
    outcome.set(0, 0, "limit", 0);
  } else if (outcome.re === re && outcome.im === height && outcome.shift === 0) {
    outcome.set(1, 0, "limit", outcome.error);
  } else {
    divideOutcome(re, height);
  }
  finish("polylogDz", order);
  if (isMirrored) outcome.im = -outcome.im;
}

function divideOutcome(re: number, im: number): void {
  // A shifted value stays in range only if the divisor's exponent goes into the shift.
  const k = outcome.shift === 0 ? 0 : exponentOf(Math.max(Math.abs(re), Math.abs(im)));
  const x = scale(re, -k), y = scale(im, -k);
  outcome.shift -= k;
  if (y === 0) {
    outcome.re /= x;
    outcome.im = outcome.im === 0 ? 0 : outcome.im / x;
  } else {
    complexDivide(outcome.re, outcome.im, x, y);
    outcome.re = complexResult.re;
    outcome.im = complexResult.im;
  }
}
