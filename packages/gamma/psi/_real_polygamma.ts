/**
 * ψ⁽ᵐ⁾ of a real number. With n = m + 1 and H(a) = m!·ζ(n, a):
 *
 * - x > 0: (-1)ⁿ H(x), as m!/xⁿ times a Hurwitz sum that starts with 1.
 * - x < 0: (-1)ⁿ P(x) - H(1 - x), where P(x) = m!·Σ (x + k)⁻ⁿ over all whole k is a derivative of
 *   the cotangent. Low orders have it as a polynomial, and high ones from the nearest poles.
 *
 * @module
 */
import { digammaExtended } from "@specfun/constants/internal/digamma";
import { low, sumError } from "@specfun/constants/internal/double-double";
import { realScaledHurwitz } from "@specfun/constants/internal/euler-maclaurin";
import { expTimes } from "@specfun/constants/internal/exp";
import { circle, PI, PI_LOW, sinCosPiExtended } from "@specfun/constants/internal/trig";
import { COTANGENT_ROWS, LOW_ORDERS_BELOW } from "../_data/polygamma.ts";
import { realTrigamma } from "./_real_trigamma.ts";
import { logWeight } from "./_weight.ts";

/** No Hurwitz sum brings a weight beyond e^±this back into range. */
const OUT_OF_RANGE = 1500;
/** A pair of poles that adds less than this share ends the sum over them. */
const NEGLIGIBLE = 1e-17;
/** This close to 0, the pole's term is all of ψ⁽ᵐ⁾ for m ≥ 2. */
const POLE_WITHIN = 1e-7;

/** Whether m is a whole number from 0 on. */
export function isOrder(m: number): boolean {
  return m >= 0 && Number.isInteger(m);
}

/** ψ⁽ᵐ⁾(x), with no check of the arguments' types. */
export function realPolygamma(m: number, x: number): number {
  if (m === 0) return digammaExtended(x, 0);
  if (m === 1) return realTrigamma(x);
  if (!isOrder(m) || !(x > -Infinity)) return NaN;
  const sign = m % 2 === 0 ? -1 : 1;
  if (x > 0) return x === Infinity ? sign * 0 : sign * hurwitz(m, x, 0);
  if (Number.isInteger(x)) return sign > 0 ? Infinity : x === 0 ? -1 / x : NaN;
  if (x > -POLE_WITHIN) return hurwitz(m, -x, 0);

  const periodic = m < LOW_ORDERS_BELOW ? byCotangent(m, x) : byPoles(m, x), mirror = 1 - x;
  if (!Number.isFinite(periodic)) return sign * periodic;
  return sign * periodic - hurwitz(m, mirror, sumError(1, -x, mirror));
}

/** H(`a` + `aLow`) for m ≥ 2 and a finite a > 0. */
export function hurwitz(m: number, a: number, aLow: number): number {
  if (m >= LOW_ORDERS_BELOW) {
    const log = logWeight(m, a, aLow), logLow = low[0];
    if (Math.abs(log) > OUT_OF_RANGE) return Math.exp(log);
    return expTimes(log, logLow, realScaledHurwitz(m + 1, a), 0);
  }
  // In two halves, aᵐ overflows or underflows only if the result does.
  let half = 1, factorial = m;
  for (let k = 2; k <= m; k += 2) half *= a;
  for (let k = 2; k < m; k++) factorial *= k;
  const scaled = realScaledHurwitz(m + 1, a) / a * (factorial * (1 - m * aLow / a));
  return scaled / half / (m % 2 === 0 ? half : half * a);
}

/** P(x) for a low order. All its terms have one sign, and for even m the factor cos πx. */
function byCotangent(m: number, x: number): number {
  sinCosPiExtended(x, 0);
  const { sin, sinLow, cos } = circle, row = (m - 1) * (LOW_ORDERS_BELOW / 2);
  let sum = 0;
  for (let i = 0; 2 * i < m; i++) sum = sum * cos * cos + COTANGENT_ROWS[row + i];
  if (m % 2 === 0) sum *= cos;
  let numerator = PI, denominator = sin;
  for (let k = 0; k < m; k++) {
    numerator *= PI;
    denominator *= sin;
  }
  return sum * numerator / denominator * (1 + (m + 1) * (PI_LOW / PI - sinLow / sin));
}

/**
 * P(x) for a high order, from the poles at the distances k + a and k + 1 - a. For even m their
 * terms have opposite signs, so each pair is formed from the gap 1 - 2a and keeps its digits next
 * to the half-integers.
 */
function byPoles(m: number, x: number): number {
  const offset = x - Math.round(x), a = Math.abs(offset), gap = 1 - 2 * a, isEven = m % 2 === 0;
  let sum = 0;
  for (let k = 0, nearer = 1; nearer > NEGLIGIBLE; k++) {
    const exponent = -(m + 1) * Math.log1p(gap / (k + a));
    sum += nearer * (isEven ? -Math.expm1(exponent) : 1 + Math.exp(exponent));
    nearer = Math.exp(-(m + 1) * Math.log1p((k + 1) / a));
  }
  return expTimes(logWeight(m, a, 0), low[0], isEven && offset < 0 ? -sum : sum, 0);
}
