import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { scaleSum, signBit } from "@specfun/constants/internal/bits";
import {
  complexLog1pExtended,
  complexLogExtended,
  complexReciprocal,
  complexResult,
} from "@specfun/constants/internal/complex";
import { add, low, multiply } from "@specfun/constants/internal/double-double";
import { log1pExtended, logExtended } from "@specfun/constants/internal/log";
import { INVERSE_ZETA_2, INVERSE_ZETA_2_LOW } from "../_data/related.ts";
import { complexLi2, realLi2 } from "../li/li2.ts";

/** Below this, the function is (6/π²)·z·(1 - log(z)/2), a form in which nothing underflows. */
const TINY = 1e-20;
/** 2^200, which lifts a subnormal x to where products are exact. */
const LIFT = 1.6069380442589903e60, LIFT_BITS = 200;
/** Beyond this |z|², the definition's two terms start to cancel: each grows as log² z. */
const INVERSION_NORM = 4;

/**
 * Rogers' dilogarithm L(z) = (6/π²)(Li2(z) + ½ log z log(1 - z)), normalized so that L(1) = 1.
 *
 * A real argument from 0 to 1 gives a result within 2 ULP. Any other gives NaN: pass a complex one.
 *
 * A complex argument gives a complex result within 16 ε of its modulus. The cuts run from -∞ to 0
 * and from 1 to ∞, and on them the sign of the zero imaginary part picks the side.
 *
 * @example
 * ```ts
 * import { rogers } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(rogers((Math.sqrt(5) - 1) / 2), 3 / 5, 1e-15);
 * assertAlmostEquals(rogers({ re: 2, im: 0 }).re, 3 / 2, 1e-15);
 * ```
 */
export function rogers<T extends number | Complex>(z: T): Like<T>;
export function rogers(z: number | Complex): number | Complex {
  if (typeof z === "number") return realRogers(z);
  const { re, im } = checkComplex("rogers", "z", z);
  return complexRogers(re, im);
}

/** L(x), with no check of the argument's type. */
export function realRogers(x: number): number {
  if (!(x > 0 && x < 1)) return x === 0 || x === 1 ? x : NaN;
  if (x < TINY) return ofTiny(x);
  if (x <= 0.5) return ofLowerHalf(x);
  // L(x) + L(1 - x) = 1, and 1 - x is exact.
  return add(1, 0, -ofLowerHalf(1 - x), -low[0]);
}

/** Extended L(x). Both terms are positive, and only Li2 has been rounded. */
function ofLowerHalf(x: number): number {
  const li2 = realLi2(x);
  const logs = multiply(logExtended(x), low[0], log1pExtended(-x, 0), low[0]);
  return multiply(
    add(li2, 0, 0.5 * logs, 0.5 * low[0]),
    low[0],
    INVERSE_ZETA_2,
    INVERSE_ZETA_2_LOW,
  );
}

function ofTiny(x: number): number {
  const factor = add(1, 0, -0.5 * logExtended(x), -0.5 * low[0]);
  const slope = multiply(factor, low[0], INVERSE_ZETA_2, INVERSE_ZETA_2_LOW);
  return scaleSum(multiply(slope, low[0], x * LIFT, 0), low[0], -LIFT_BITS);
}

/** L(re + i·im), with no check of the arguments' types. */
export function complexRogers(re: number, im: number): Complex {
  if (Number.isNaN(re) || Number.isNaN(im)) return { re: NaN, im: NaN };
  if (im === 0 && re >= 0 && re <= 1) return { re: realRogers(re), im };
  if (re * re + im * im <= INVERSION_NORM) return byDefinition(re, im);

  // L(z) = 2 ± (3i/π) log z - L(1/z), with the sign of Im z.
  const turn = signBit(im) ? -3 / Math.PI : 3 / Math.PI;
  complexLogExtended(re, im);
  const leadRe = 2 - turn * complexResult.im, leadIm = turn * complexResult.re;
  if (Math.abs(re) + Math.abs(im) > 1 / TINY) return { re: leadRe, im: leadIm };
  complexReciprocal(re, im);
  const inverse = byDefinition(complexResult.re, complexResult.im);
  return { re: leadRe - inverse.re, im: leadIm - inverse.im };
}

function byDefinition(re: number, im: number): Complex {
  complexLogExtended(re, im);
  const halfRe = 0.5 * complexResult.re, halfIm = 0.5 * complexResult.im;
  if (Math.abs(re) + Math.abs(im) < TINY) {
    const slopeRe = INVERSE_ZETA_2 * (1 - halfRe), slopeIm = -INVERSE_ZETA_2 * halfIm;
    return { re: re * slopeRe - im * slopeIm, im: re * slopeIm + im * slopeRe };
  }
  const li2 = complexLi2(re, im);
  complexLog1pExtended(-re, -im);
  return {
    re: INVERSE_ZETA_2 * (li2.re + (halfRe * complexResult.re - halfIm * complexResult.im)),
    im: INVERSE_ZETA_2 * (li2.im + (halfRe * complexResult.im + halfIm * complexResult.re)),
  };
}
