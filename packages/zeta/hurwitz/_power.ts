/**
 * Powers that may overflow. Next to an axis one part can be far smaller than the other, and the
 * rounding error of the angle would make it infinite too. So whole quarter turns are kept apart.
 *
 * @module
 */
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import { signBit } from "@specfun/constants/internal/bits";
import { low, multiply } from "@specfun/constants/internal/double-double";
import { circle, PI, PI_LOW, sinCosPiPrecise } from "@specfun/constants/internal/trig";
import type { Total } from "./_total.ts";

const log = /* @__PURE__ */ new ComplexPrecise(), factor = /* @__PURE__ */ new ComplexPrecise();

/** Adds `base`^`exponent`/`divisor` to `total`, and spoils the divisor. */
export function addPower(
  total: Total,
  base: ComplexPrecise,
  exponent: ComplexPrecise,
  divisor: ComplexPrecise,
): void {
  const halfTurns = turnToPositiveAxis(log.copy(base));
  log.log().multiply(exponent);
  log.addReal(multiply(PI, PI_LOW, -halfTurns * exponent.im, 0), low[0]);
  // The divisor's size goes into the logarithm, since its reciprocal could overflow.
  const size = divisor.size();
  log.subtract(factor.set(size, 0).log());
  sinCosPiPrecise(halfTurns * exponent.re, halfTurns * exponent.reLow);
  factor.setParts(circle.cos, circle.cosLow, circle.sin, circle.sinLow);
  total.addProduct(log, factor.multiply(divisor.divideReal(size, 0).invert()), 0);
}

/** Turns z to within π/4 of the positive axis, and returns the angle that it lost, over π. */
function turnToPositiveAxis(z: ComplexPrecise): number {
  const side = signBit(z.im) ? -1 : 1;
  if (Math.abs(z.im) > Math.abs(z.re)) {
    (side > 0 ? z.negate() : z).timesI();
    return side / 2;
  }
  if (z.re > 0) return 0;
  z.negate();
  return side;
}
