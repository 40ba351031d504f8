/**
 * What Euler's reflection formula Γ(z)Γ(1 - z) = π/sin πz needs.
 *
 * @module
 */
import { exponentOf, powerOfTwo } from "@specfun/constants/internal/bits";
import { low, multiply } from "@specfun/constants/internal/double-double";
import {
  circle,
  INVERSE_PI,
  INVERSE_PI_LOW,
  sinCosPiExtended,
} from "@specfun/constants/internal/trig";
import { MEDIUM_FROM, slot, smallFactorial } from "./_positive.ts";

/** Below this in size, Γ(x) is 1/x. */
export const POLE_ALONE_BELOW = 1e-20;

/** Below this, |Γ| underflows and 1/|Γ| overflows even one ULP from a pole. */
export const OUT_OF_RANGE_BELOW = -200;

/** The argument and the result of {@linkcode dampSine}. */
export const sine = { re: NaN, im: NaN };

/** Within 2^-100 of a pole the sine is linear, so it may be taken further out and scaled. */
const LINEAR_EXPONENT = -100;

const io = slot, lowPart = low, operand = { high: NaN, low: NaN };

/**
 * Turns x < 0 in the slot into the extended 1/Γ(x) = Γ(1 - x) sin(πx)/π. From -10 down it lacks the
 * factor Γ(-x), which the caller applies as an exponential.
 */
export function toReflectionFactor(): void {
  const x = io[0];
  sinCosPiExtended(x, 0);
  io[0] = INVERSE_PI;
  lowPart[0] = INVERSE_PI_LOW;
  multiplyBy(circle.sin, circle.sinLow);
  // Γ(1 - x) = -xΓ(-x) spares rounding 1 - x.
  if (x <= -1) multiplyBy(-x, 0);
  if (x <= -MEDIUM_FROM) return;
  const sofar = io[0], sofarLow = lowPart[0];
  io[0] = smallFactorial(x <= -1 ? -x - 1 : -x);
  multiplyBy(sofar, sofarLow);
}

function multiplyBy(factor: number, factorLow: number): void {
  operand.high = factor;
  operand.low = factorLow;
  multiplyByOperand();
}

function multiplyByOperand(): void {
  io[0] = multiply(io[0], lowPart[0], operand.high, operand.low);
}

/**
 * Turns r + iy in `sine`, with |r| ≤ ½ and y > 0, into 2 e^(-πy) sin π(r + iy), which lies above the
 * real axis too. Returns the power of two by which it is lifted clear of underflow.
 */
export function dampSine(): number {
  const { re: r, im: y } = sine, lift = Math.max(LINEAR_EXPONENT - exponentOf(Math.abs(r) + y), 0);
  const factor = powerOfTwo(lift), drop = Math.expm1(-2 * Math.PI * (y * factor));
  sinCosPiExtended(r * factor, 0);
  const more = lift > 0 ? -LINEAR_EXPONENT : 0;
  sine.re = circle.sin * (2 + drop) * powerOfTwo(more);
  sine.im = circle.cos * -drop * powerOfTwo(more);
  return lift + more;
}
