/**
 * Si and Ci beyond their rows, from the auxiliary functions f(x) ≈ 1/x and g(x) ≈ 1/x².
 *
 * @module
 */
import { circle, HALF_PI, HALF_PI_LOW, sinCos, sinCosWide } from "@specfun/constants/internal/trig";
import { fTail, gScaled } from "../_data/sine_auxiliaries.ts";

/** Where the rows of Si and Ci end. */
export const AUXILIARIES_FROM = 64;

/** From here on, Si rounds to π/2. */
const SETTLED_FROM = 1e17;

/** Si(x) = π/2 - f(x) cos x - g(x) sin x. */
export function siByAuxiliaries(x: number): number {
  if (x >= SETTLED_FROM) return HALF_PI;
  sinCos(x);
  const inverse = 1 / x, u = inverse * inverse, { sin, cos } = circle;
  return HALF_PI +
    (HALF_PI_LOW - inverse * (cos + u * fTail(u) * cos + inverse * gScaled(u) * sin));
}

/** Ci(x) = f(x) sin x - g(x) cos x. */
export function ciByAuxiliaries(x: number): number {
  if (x === Infinity) return 0;
  sinCosWide(x, 0);
  const inverse = 1 / x, u = inverse * inverse, { sin, sinLow, cos } = circle;
  return (sin + ((sinLow + u * fTail(u) * sin) - inverse * gScaled(u) * cos)) / x;
}
