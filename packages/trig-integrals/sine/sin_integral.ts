import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { signBit } from "@specfun/constants/internal/bits";
import { onAxis } from "../_complex/axis.ts";
import { blended, SHI } from "../_complex/blend.ts";
import { evaluate } from "../_complex/evaluate.ts";
import { SI_ROWS } from "../_data/si.ts";
import { register } from "../_real/register.ts";
import { evaluateRow } from "../_real/rows.ts";
import { AUXILIARIES_FROM, siByAuxiliaries } from "./_auxiliaries.ts";

const io = register, rows = SI_ROWS, rowsBelow = AUXILIARIES_FROM;

/**
 * The sine integral Si(z) = ∫ sin(t)/t dt from 0 to z, which is odd and entire.
 *
 * A real argument gives a real result within 2 ULP, and Si(±∞) = ±π/2. A complex argument gives a
 * complex result within 16 ε of its modulus.
 *
 * @example
 * ```ts
 * import { sinIntegral } from "@specfun/trig-integrals";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(sinIntegral(Math.PI), 1.8519370519824663, 1e-15); // the Gibbs overshoot
 * assertAlmostEquals(sinIntegral({ re: 0, im: 1 }).im, 1.0572508753757286, 1e-15);
 * ```
 */
export function sinIntegral<T extends number | Complex>(z: T): Like<T>;
export function sinIntegral(z: number | Complex): number | Complex {
  if (typeof z === "number") return realSi(z);
  const { re, im } = checkComplex("sinIntegral", "z", z);
  return complexSi(re, im);
}

/** Si(x), with no check of the argument's type: by rows of width 1, then by f and g. */
export function realSi(x: number): number {
  io.x = Math.abs(x);
  if (io.x < rowsBelow) evaluateRow(rows, io.x | 0);
  else siByAuxiliaries();
  return Math.sign(x) * io.x;
}

/** Si(re + i·im), with no check of the arguments' types. It is Shi with the parts exchanged. */
export function complexSi(re: number, im: number): Complex {
  if (im === 0) return onAxis(realSi(re), re, im, 0);
  evaluate(SHI, im, re);
  return { re: signBit(re) ? -blended.im : blended.im, im: im < 0 ? -blended.re : blended.re };
}
