import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { signBit } from "@specfun/constants/internal/bits";
import { onAxis } from "../_complex/axis.ts";
import { blended, SHI } from "../_complex/blend.ts";
import { evaluate } from "../_complex/evaluate.ts";
import { oddTail } from "../_data/series.ts";
import { register } from "../_real/register.ts";
import { EXPONENTIALS_FROM, halfSum } from "./_hyperbolic.ts";

const io = register;

/**
 * The hyperbolic sine integral Shi(z) = ∫ sinh(t)/t dt from 0 to z, which is odd and entire.
 *
 * A real argument gives a real result within 2 ULP. A complex argument gives a complex result
 * within 16 ε of its modulus.
 *
 * @example
 * ```ts
 * import { sinhIntegral } from "@specfun/trig-integrals";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(sinhIntegral(1), 1.0572508753757286, 1e-15);
 * assertAlmostEquals(sinhIntegral({ re: 0, im: 1 }).im, 0.946083070367183, 1e-15);
 * ```
 */
export function sinhIntegral<T extends number | Complex>(z: T): Like<T>;
export function sinhIntegral(z: number | Complex): number | Complex {
  if (typeof z === "number") return realShi(z);
  const { re, im } = checkComplex("sinhIntegral", "z", z);
  return complexShi(re, im);
}

/** Shi(x), with no check of the argument's type: by its power series, then from Ei and E1. */
export function realShi(x: number): number {
  io.x = x;
  shiKernel();
  return io.x;
}

function shiKernel(): void {
  const x = io.x, size = io.x = Math.abs(x), square = x * x;
  if (size < EXPONENTIALS_FROM) io.x += size * square * oddTail(square);
  else halfSum(1);
  io.x *= Math.sign(x);
}

/** Shi(re + i·im), with no check of the arguments' types. */
export function complexShi(re: number, im: number): Complex {
  if (im === 0) return onAxis(realShi(re), re, im, 0);
  evaluate(SHI, re, im);
  return { re: signBit(re) ? -blended.re : blended.re, im: im < 0 ? -blended.im : blended.im };
}
