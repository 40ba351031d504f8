/**
 * The leading terms of Stirling's series in fixed point, with as many bits as the argument needs.
 *
 * Γ stays in range along a narrow valley that runs out to infinity, and its phase there is as large
 * as y log y. No fixed precision covers that, and `bigint` takes less code than a second tier.
 *
 * @module
 */
import { exponentOf, scale } from "@specfun/constants/internal/bits";
import type { ComplexParts } from "@specfun/constants/internal/complex";

/** The bits kept after the point of the result. */
const FRACTION = 80;
/** Further bits, against the rounding of every term of the series and the size of log z. */
const GUARD = 24;

/** A real part beyond this is out of range whatever is added to it. */
export const OUT_OF_RANGE = 1e5;

/**
 * `out` ← (z - ½)(log z - 1) for z = x + xLow + iy with x ≥ ½ and y ≥ 1, less whole turns. The real
 * part is clamped to ±{@linkcode OUT_OF_RANGE}.
 */
export function fixedPointStirling(x: number, xLow: number, y: number, out: ComplexParts): void {
  const k = exponentOf(Math.max(x, y) * Math.SQRT2), extra = BigInt(k + GUARD);
  const bits = BigInt(FRACTION) + extra, one = 1n << bits;
  const fixed = (value: number): bigint =>
    (BigInt(Math.trunc(value)) << bits) +
    (BigInt(Math.round(scale(value % 1, FRACTION))) << extra);
  const a = fixed(x) + fixed(xLow), b = fixed(y), unit = one << BigInt(k);

  // log(1 + i) gives both constants, and a point above the diagonal is mirrored in it.
  const [halfLogTwo, eighthTurn] = logOfRatio(one, one, one, bits);
  const [log, angle] = y > x ? logOfRatio(b, a, unit, bits) : logOfRatio(a, b, unit, bits);
  const c = log + BigInt(2 * k) * halfLogTwo - one, d = y > x ? 2n * eighthTurn - angle : angle;

  const shifted = a - one / 2n, limit = fixed(OUT_OF_RANGE);
  const re = (shifted * c - b * d) >> bits;
  const im = ((shifted * d + b * c) >> bits) % (8n * eighthTurn);
  const split = (value: bigint): number[] => {
    const units = value >> extra, high = Number(units);
    return [scale(high, -FRACTION), scale(Number(units - BigInt(high)), -FRACTION)];
  };
  [out.re, out.reLow] = split(re > limit ? limit : re < -limit ? -limit : re);
  [out.im, out.imLow] = split(im);
}

/** log w = 2 atanh((w - 1)/(w + 1)) for w = (a + ib)/`unit` next to 1, with 0 ≤ b ≤ a. */
function logOfRatio(a: bigint, b: bigint, unit: bigint, bits: bigint): bigint[] {
  const norm = (a + unit) ** 2n + b * b, one = 1n << bits;
  let re = ((a * a + b * b - unit * unit) << bits) / norm, im = (2n * b * unit << bits) / norm;
  const squareRe = (re * re - im * im) / one, squareIm = 2n * re * im / one;
  let sumRe = 0n, sumIm = 0n;
  // Shifts round down, so a negative part never reaches 0: stop when both are between -4 and 3.
  for (let n = 1n; ((re + 4n) | (im + 4n)) >> 3n !== 0n; n += 2n) {
    sumRe += re / n;
    sumIm += im / n;
    [re, im] = [(re * squareRe - im * squareIm) >> bits, (re * squareIm + im * squareRe) >> bits];
  }
  return [2n * sumRe, 2n * sumIm];
}
