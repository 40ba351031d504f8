/**
 * What Euler's reflection formula Γ(z)Γ(1 - z) = π/sin πz needs.
 *
 * @module
 */
import { exponentOf, powerOfTwo } from "@specfun/constants/internal/bits";
import { low, multiply, normalize } from "@specfun/constants/internal/double-double";
import { newRegister, outOfLine } from "@specfun/constants/internal/register";
import { SINE_CUBIC, sineRest } from "../_data/gamma.ts";
import { MEDIUM_FROM, slot, toSmallFactorial } from "./_positive.ts";

/** Below this in size, Γ(x) is 1/x. */
export const POLE_ALONE_BELOW = 1e-20;

/** Below this, |Γ| underflows and 1/|Γ| overflows even one ULP from a pole. */
export const OUT_OF_RANGE_BELOW = -200;

/** The argument and the result of {@linkcode dampSine}. */
export const sine = /* @__PURE__ */ newRegister({ re: NaN, im: NaN });

/** Within 2^-100 of a pole the sine is linear, so it may be taken further out and scaled. */
const LINEAR_EXPONENT = -100;

/** Adding and subtracting this rounds to a multiple of 2^-12. */
const GRID = 0x18000000000;

const io = slot, lowPart = low, cubic = SINE_CUBIC;

/**
 * Turns x < 0 in the slot into the extended 1/Γ(x) = Γ(1 - x) sin(πx)/π. From -10 down it lacks the
 * factor Γ(-x), which the caller applies as an exponential.
 */
export const toReflectionFactor: () => void = /* @__PURE__ */ outOfLine(reflectionFactor);

function reflectionFactor(): void {
  const x = io[0], n = Math.floor(x + 0.5);
  io[0] = (x - n) * (1 - 2 * (n & 1));
  toSineOverPi();
  // Γ(1 - x) = -xΓ(-x) spares rounding 1 - x. Up to 9, the kernel takes -x itself.
  const isShifted = x < 1 - MEDIUM_FROM;
  const factor = multiply(io[0], lowPart[0], isShifted ? -x : 1, 0), factorLow = lowPart[0];
  io[0] = factor;
  if (x <= -MEDIUM_FROM) return;
  io[0] = isShifted ? -x - 1 : -x;
  toSmallFactorial();
  io[0] = multiply(io[0], lowPart[0], factor, factorLow);
}

/** r ← sin(πr)/π for |r| ≤ ½. With `low[0]`, the relative error is below 2^-54. */
export const toSineOverPi: () => void = /* @__PURE__ */ outOfLine(sineOverPi);

function sineOverPi(): void {
  const r = io[0], head = (r + GRID) - GRID, tail = r - head, r2 = r * r;
  // The head has 11 bits and the coefficient 16, so the two leading terms are exact.
  const leading = head - cubic * head * head * head, sum = leading + tail;
  const rest = (tail - (sum - leading)) - tail * cubic * (r2 + head * (r + head));
  io[0] = normalize(sum, rest + r * r2 * sineRest(r2));
}

/**
 * Turns r + iy in `sine`, with |r| ≤ ½ and y > 0, into e^(-πy) sin(π(r + iy))/π, which lies above
 * the real axis too. Returns the power of two by which it is lifted clear of underflow.
 */
export function dampSine(): number {
  const { re: r, im: y } = sine, lift = Math.max(LINEAR_EXPONENT - exponentOf(Math.abs(r) + y), 0);
  const factor = powerOfTwo(lift), drop = Math.expm1(-2 * Math.PI * (y * factor));
  const more = lift > 0 ? -LINEAR_EXPONENT : 0, half = powerOfTwo(more - 1);
  io[0] = r * factor;
  toSineOverPi();
  sine.re = io[0] * (2 + drop) * half;
  io[0] = 0.5 - Math.abs(r);
  toSineOverPi();
  sine.im = -drop * half * io[0];
  return lift + more;
}
