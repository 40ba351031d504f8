/**
 * The Clausen functions Cl_n for n ≤ 0, which are derivatives of u = cot(θ/2)/2.
 *
 * @module
 */
import { scale } from "@specfun/constants/internal/bits";
import { divide, low, multiply } from "@specfun/constants/internal/double-double";
import { circle, sinCosWide } from "@specfun/constants/internal/trig";

/** Beyond this derivative, the value overflows at every double. */
const MOST_DERIVATIVES = 240;
/** Each derivative is scaled down by 2^4, so that no coefficient overflows before the value. */
const SHRINK = 0.0625, SHRINK_BITS = 4;
/** Below this, only the pole counts, and u² is too large for exact products. */
const TINY = 1e-140;

const coefficients = /* @__PURE__ */ new Float64Array(MOST_DERIVATIVES + 3);

/** Cl_(-m)(θ) for a finite θ. */
export function cotangentDerivative(m: number, theta: number): number {
  const sign = m % 4 === 1 || m % 4 === 2 ? -1 : 1;
  if (Math.abs(theta) < TINY) {
    if (m < 2) return m === 0 ? 1 / theta : -1 / theta / theta;
    return sign * (m % 2 === 0 ? 1 / theta : 1) * Infinity;
  }
  sinCosWide(theta / 2, 0);
  const u = divide(circle.cos, circle.cosLow, 2 * circle.sin, 2 * circle.sinLow), uLow = low[0];
  if (m > MOST_DERIVATIVES) return sign * (m % 2 === 0 ? u : 1) * Infinity;

  differentiate(m);
  // All terms have one sign. The correction carries the low part of u², which high powers magnify.
  const square = multiply(u, uLow, u, uLow), squareLow = low[0];
  let value = coefficients[m + 1], correction = 0;
  for (let k = m - 1; k >= 0; k -= 2) {
    correction = correction * square + value * squareLow;
    value = value * square + coefficients[k];
  }
  if (Number.isFinite(value)) value += correction;
  return sign * scale(m % 2 === 0 ? value * u : value, SHRINK_BITS * m);
}

/** Applies -d/dθ = (1/4 + u²) d/du to the polynomial u, m times. */
function differentiate(m: number): void {
  coefficients.fill(0, 0, m + 3);
  coefficients[1] = 1;
  for (let degree = 2; degree <= m + 1; degree++) {
    // A polynomial has only odd or only even powers, so the next one fits in its gaps.
    for (let k = degree; k >= 0; k -= 2) {
      const fromBelow = k === 0 ? 0 : (k - 1) * coefficients[k - 1];
      coefficients[k] = SHRINK * (fromBelow + 0.25 * (k + 1) * coefficients[k + 1]);
      coefficients[k + 1] = 0;
    }
    if (degree % 2 === 1) coefficients[0] = 0;
  }
}
