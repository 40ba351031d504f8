import { checkReal } from "@specfun/constants/internal/arguments";
import { C_ROWS } from "../_data/fresnel_c.ts";
import { register } from "../_real/register.ts";
import { evaluateRow } from "../_real/rows.ts";
import { onSpiral, ROWS_PER_UNIT, SPIRAL_FROM } from "./_spiral.ts";

const io = register, rows = C_ROWS, rowsPerUnit = ROWS_PER_UNIT, spiralFrom = SPIRAL_FROM;

/**
 * The Fresnel cosine integral C(x) = ∫ cos(πt²/2) dt from 0 to x.
 *
 * Within 2 ULP for every x, however large. Odd, and C(±∞) = ±1/2.
 *
 * @example
 * ```ts
 * import { fresnelC } from "@specfun/trig-integrals";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(fresnelC(1), 0.7798934003768229, 1e-15);
 * ```
 */
export function fresnelC(x: number): number {
  return realFresnelC(checkReal("fresnelC", "x", x));
}

/** C(x), with no check of the argument's type: by rows up to 3, and then on the spiral. */
export function realFresnelC(x: number): number {
  io.x = x;
  cKernel();
  return io.x;
}

function cKernel(): void {
  const x = io.x, size = io.x = Math.abs(x);
  if (size < spiralFrom) evaluateRow(rows, (size * rowsPerUnit) | 0);
  else onSpiral(0);
  io.x *= Math.sign(x);
}
