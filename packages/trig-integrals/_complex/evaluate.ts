/**
 * Evaluates a {@linkcode Blend} at w = x + iy in the first quadrant.
 *
 * | w                                      | Method                                     |
 * | -------------------------------------- | ------------------------------------------ |
 * | \|w\| < 2, or < 1 for B alone          | Power series                               |
 * | elsewhere                              | e^±w times a quadrature of e^z E1(z) at ∓w |
 * | where the terms cancel, next to a zero | Again, in double-double                    |
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import { signBit } from "@specfun/constants/internal/bits";
import { HALF_PI } from "@specfun/constants/internal/trig";
import { type Blend, blended } from "./blend.ts";
import { byExponentials } from "./exponentials.ts";
import { inDoubleDouble } from "./precise.ts";
import { bySeries } from "./series.ts";

/** Leaves the value of `blend` at |re| + i|im| in `blended`. */
export function evaluate(blend: Blend, re: number, im: number): void {
  const x = Math.abs(re), y = Math.abs(im);
  if (!(x <= Infinity && y < Infinity)) return atInfiniteHeight(blend, x, y);
  // B falls so quickly that its series cancels beyond 1.
  const radius = blend.growing === 0 ? 1 : 2;
  const hasCancelled = x * x + y * y < radius * radius
    ? bySeries(blend, x, y)
    : byExponentials(blend, Math.min(x, Number.MAX_VALUE), y);
  if (hasCancelled) inDoubleDouble(blend, x, y);
}

/**
 * `blended` as a value at a point with the imaginary part `im`. In the upper half-plane its own
 * imaginary part is multiplied by `sign`, and the lower one mirrors that.
 */
export function mirrored(im: number, sign: 1 | -1): Complex {
  return { re: blended.re, im: (signBit(im) ? -sign : sign) * blended.im };
}

/** Only the constant remains, unless A grows with no direction. NaN comes here too. */
function atInfiniteHeight({ growing, quarterTurns }: Blend, x: number, y: number): void {
  const hasLimit = y === Infinity && (x < Infinity || (x === Infinity && growing === 0));
  blended.re = hasLimit ? 0 : NaN;
  blended.im = hasLimit ? quarterTurns * HALF_PI : NaN;
}
