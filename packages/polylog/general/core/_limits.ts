/**
 * Where the polylogarithm is a limit: at z = 0 and 1, and for infinite or overwhelming arguments.
 * Both s and z are in the upper half-plane if either is real.
 *
 * @module
 */
import { copySign } from "@specfun/constants/internal/bits";
import type { Order } from "./_order.ts";
import { outcome } from "./_outcome.ts";

/** From here on, 2^s outweighs every power of a double that the series can hold. */
const OVERWHELMING = 16384;

/** Leaves the limit at z = re + i·im in `outcome`, if that is what the value is. */
export function takeLimit(order: Order, re: number, im: number): boolean {
  const { s, tier: { isDual } } = order, infinity = isDual ? -Infinity : Infinity;
  if (Number.isNaN(s.size() + Math.abs(re) + Math.abs(im))) return settle(NaN, NaN);
  if (re === 0 && im === 0) return isDual ? settle(0, 0) : settle(re, im);
  if (s.im === Infinity) return settle(NaN, NaN);
  if (Math.abs(re) === Infinity || Math.abs(im) === Infinity) return atInfinity(order, re, im);
  if (s.re >= OVERWHELMING && s.im <= s.re) return isDual ? settle(-0, 0) : settle(re, im);

  if (re === 1 && im === 0 && (s.re < 1 || (s.re === 1 && s.reLow <= 0))) {
    // With Re s = 1 and Im s > 0, the function circles for ever on its way to z = 1.
    return order.isReal || s.re < 1 || s.reLow < 0 ? settle(infinity, 0) : settle(NaN, NaN);
  }
  const isEven = order.isWhole && order.whole % 2 === 0;
  if (re === -1 && im === 0 && isEven && s.re < 0 && !isDual) return settle(0, 0);
  if (s.re <= -OVERWHELMING && order.isReal && im === 0 && re > 0 && re < 1) {
    return settle(infinity, 0);
  }
  return s.re === -Infinity && settle(NaN, NaN);
}

/** Li_s(z) behaves as -log^s(-z)/Γ(s + 1). */
function atInfinity({ s, isReal, tier }: Order, re: number, im: number): boolean {
  const sigma = s.re + s.reLow;
  if (!Number.isFinite(sigma)) return settle(NaN, NaN);
  if (sigma < 0) return settle(0, 0);
  if (!isReal) return sigma > 0 || tier.isDual ? settle(Infinity, 0) : settle(NaN, NaN);
  if (sigma === 0 && !tier.isDual) return settle(-1, 0);
  // The imaginary part is about -arg(-z) log^(s-1)|z|/Γ(s).
  const angle = Math.atan2(Math.abs(im), -re);
  const height = angle === 0 || sigma < 1 ? 0 : sigma === 1 && !tier.isDual ? angle : Infinity;
  return settle(-Infinity, copySign(height, im));
}

function settle(re: number, im: number): true {
  outcome.set(re, im, "limit", Number.isNaN(re) ? NaN : 0);
  return true;
}
