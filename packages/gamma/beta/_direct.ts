/**
 * The quick routes, for moderate arguments: short products, and Γ itself.
 *
 * @module
 */
import { productError, sumError } from "@specfun/constants/internal/double-double";
import { realGamma } from "../gamma/gamma.ts";
import type { Wide } from "./_wide.ts";

/** A whole result below 2^53 never has more factors: C(58, 29) and 19! are larger. */
export const MOST_FACTORS = 28;

/** Between these, Γ(x) and the quotient of two such values stay well inside the range. */
const LEAST = 1e-4, GREATEST = 165;

/** Whether Γ(x) can enter a quotient as it is. */
export function isModerate(x: number): boolean {
  return x > LEAST && x < GREATEST;
}

/** Γ(x + y) for a moderate sum, whose rounding is made good through ψ ≈ log. */
export function gammaOfSum(x: number, y: number): number {
  const sum = x + y, error = sumError(x, y, sum), value = realGamma(sum);
  return error === 0 ? value : value + value * (error * Math.log(sum));
}

/** Turns x into (x + first)(x + first + 1)…(x + last) and returns it. It is NaN if too large. */
export function multiplyShifts(x: Wide, first: number, last: number): Wide {
  const { high, low } = x;
  let product = 1, productLow = 0;
  for (let i = first; i <= last; i++) {
    const sum = high + i, rest = sumError(high, i, sum) + low;
    const factor = sum + rest, next = product * factor;
    productLow = productLow * factor +
      (productError(product, factor, next) + product * (rest - (factor - sum)));
    product = next;
  }
  return x.set(product, 0).plus(productLow);
}
