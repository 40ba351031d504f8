/**
 * Si and Ci beyond their rows, from the auxiliary functions f(x) ≈ 1/x and g(x) ≈ 1/x².
 *
 * @module
 */
import { circle, HALF_PI, HALF_PI_LOW, sinCos, sinCosWide } from "@specfun/constants/internal/trig";
import { fTail, gScaled } from "../_data/sine_auxiliaries.ts";
import { register } from "../_real/register.ts";

const io = register;

/** Where the rows of Si and Ci end. */
export const AUXILIARIES_FROM = 64;

/** From here on, Si rounds to π/2. */
const SETTLED_FROM = 1e17;

/** The kernel of Si(x) = π/2 - f(x) cos x - g(x) sin x. */
export function siByAuxiliaries(): void {
  const x = Math.min(io.x, SETTLED_FROM);
  sinCos(x);
  const inverse = 1 / x, u = inverse * inverse, { sin, cos } = circle;
  const ripple = inverse * (cos + u * fTail(u) * cos + inverse * gScaled(u) * sin);
  io.x = HALF_PI + (HALF_PI_LOW - ripple);
}

/** The kernel of Ci(x) = f(x) sin x - g(x) cos x. */
export function ciByAuxiliaries(): void {
  const x = io.x;
  sinCosWide(x, 0);
  const inverse = 1 / x, u = inverse * inverse, { sin, sinLow, cos } = circle;
  const rest = (sinLow + u * fTail(u) * sin) - inverse * gScaled(u) * cos;
  io.x = x === Infinity ? 0 : (sin + rest) / x;
}
