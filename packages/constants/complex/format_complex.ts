import { type Complex, toComplex } from "../internal/arguments.ts";
import { signBit } from "../internal/bits.ts";

/**
 * Writes z as `1.2 - 3.1i`, with the fewest digits that {@linkcode parseComplex} reads back to the
 * same two doubles. Both parts always appear, and a zero keeps its sign, since that picks the side
 * of a branch cut. A number counts as having the imaginary part +0.
 *
 * @example
 * ```ts
 * import { complex, formatComplex } from "@specfun/constants/complex";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatComplex(complex(1.2, -3.1)), "1.2 - 3.1i");
 * assertEquals(formatComplex(complex(2, -0)), "2 - 0i");
 * assertEquals(formatComplex(complex(NaN, Infinity)), "NaN + Infinity*i");
 * ```
 */
export function formatComplex(z: number | Complex): string {
  const { re, im } = toComplex("formatComplex", "z", z);
  const real = `${signBit(re) ? "-" : ""}${Math.abs(re)}`;
  const unit = Number.isFinite(im) ? "i" : "*i";
  return `${real} ${signBit(im) ? "-" : "+"} ${Math.abs(im)}${unit}`;
}
