/**
 * e^(-z²) in the first quadrant. An error in z² is a relative error in the result, and along the
 * diagonal the modulus stays near 1 however large z is. So both parts of z² are taken exactly.
 *
 * @module
 */
import { exponentOf, scale } from "@specfun/constants/internal/bits";
import { complexExpTimes, complexResult } from "@specfun/constants/internal/complex";
import { productError, sumError } from "@specfun/constants/internal/double-double";
import { newComplexRegister } from "@specfun/constants/internal/register";
import { PI, PI_LOW } from "@specfun/constants/internal/trig";
import { INVERSE_PI_BITS, INVERSE_PI_DIGITS } from "../_data/faddeeva.ts";
import { point, setResult } from "./_point.ts";

const io = point, product = complexResult;

/** z² as two double-doubles, with its imaginary part less any number of turns. */
const square = /* @__PURE__ */ newComplexRegister();

/** Beyond this real part of z², no factor brings the result back into range. */
const OUT_OF_RANGE = 2000;
/** `complexExpTimes` reduces angles up to this size itself. */
const MODERATE_ANGLE = 1e12;

/** Multiplies the result, which must be finite, by e^(-z²). Needs a finite z. */
export function multiplyByGaussian(): void {
  squareRealPart();
  if (square.re > OUT_OF_RANGE) return setResult(0, 0);
  squareImaginaryPart();
  complexExpTimes(-square.re, -square.reLow, -square.im, -square.imLow, io.re, io.im);
  setResult(product.re, product.im);
}

function squareRealPart(): void {
  const { x, y } = io, difference = x - y, sum = x + y;
  const re = square.re = difference === 0 ? 0 : difference * sum;
  square.reLow = re !== 0 && Math.abs(re) <= OUT_OF_RANGE
    ? productError(difference, sum, re) +
      (difference * sumError(x, y, sum) + sum * sumError(x, -y, difference))
    : 0;
}

function squareImaginaryPart(): void {
  const { x, y } = io, half = x * y;
  if (!(2 * half < MODERATE_ANGLE)) return reduceHugeAngle();
  square.im = 2 * half;
  // Splitting y fails only where the result overflows, and the angle merely picks its signs.
  square.imLow = 2 * productError(x, y, half) || 0;
}

/** Reduces 2xy, which may be far beyond the largest double, in whole-number arithmetic. */
function reduceHugeAngle(): void {
  const { x, y } = io, xUnit = exponentOf(x) - 52, yUnit = exponentOf(y) - 52;
  const turns = BigInt(scale(x, -xUnit)) * BigInt(scale(y, -yUnit)) *
    BigInt(`0x${INVERSE_PI_DIGITS}`);
  const fraction = BigInt.asIntN(64, turns >> BigInt(INVERSE_PI_BITS - xUnit - yUnit - 64));
  const head = Number(fraction), rest = Number(fraction - BigInt(head));
  const angle = head * PI;
  square.im = angle * 2 ** -63;
  square.imLow = (productError(head, PI, angle) + (head * PI_LOW + rest * PI)) * 2 ** -63;
}
