/**
 * Two forms of Jonquière's relation to the Hurwitz zeta function. For Im s ≥ 0 and
 * 0 ≤ Im μ ≤ 2π, with the sums continued to all s:
 *
 * - Li_s(e^μ) = Γ(1 - s) Σ (2πim - μ)^(s-1), over all whole m;
 * - Li_s(e^μ) = -e^(iπs) Li_s(e^-μ) + 2πi/Γ(s) Σ (μ + 2πim)^(s-1), over m ≥ 0.
 *
 * @module
 */
import { ComplexPrecise, modulus } from "@specfun/constants/internal/complex";
import { TWO_PI, TWO_PI_LOW } from "@specfun/constants/internal/trig";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import { type Order, perOrder } from "../core/_order.ts";
import type { Point } from "../core/_point.ts";
import { tally } from "../core/_tally.ts";
import { sumDefiningSeries } from "./_defining_series.ts";
import { startPoleSums, sumOverPoles } from "./_pole_sum.ts";
import { gammaOfComplement, HALF_TURN, reciprocalFactorial } from "./_weight.ts";

const w = /* @__PURE__ */ new ComplexPrecise();
const scratch = /* @__PURE__ */ perTier((make) => ({ part: make(), s: make() }));

/** `out` ← Li_s(z) by the first form, which suits Re s < 0 and cancels next to s = 0. */
export function byPoleSum(out: Value, order: Order, { mu, isBelow }: Point): boolean {
  const { part, s } = scratch(order.tier),
    weight = gammaOfComplement(order),
    step = isBelow ? 1 : -1;
  startPoleSums(out.set(0, 0), order, weight, w.copy(mu).negate(), 0);
  if (!sumOverPoles(out, order, weight, w, 0, step)) return false;
  if (!sumOverPoles(part, order, weight, w, -step, -step)) return false;
  out.subtract(part).timesI().divideReal(-step * TWO_PI, -step * TWO_PI_LOW);
  const reciprocal = part.set(1, 0).divide(order.plus(s, 0));
  tally.multiply(reciprocal.size() / TWO_PI);
  out.multiply(reciprocal);
  return true;
}

/** -e^(iπs), which is exact at a whole s. */
const reflection = /* @__PURE__ */ perOrder((order) => {
  const { tier, offset, whole } = order;
  const value = tier.exp(tier.make(), w.copy(offset).multiply(HALF_TURN), HALF_TURN);
  return whole % 2 === 0 ? value.negate() : value;
});

/** `out` ← Li_s(z) by the second form, for |z| > 1. */
export function byInversion(out: Value, order: Order, point: Point): boolean {
  const { part } = scratch(order.tier), first = point.isBelow ? 1 : 0, factor = reflection(order);
  point.reciprocal(w);
  if (!sumDefiningSeries(out, order, w, modulus(w.re, w.im), 0)) return false;
  // Rounding 1/z and the factor costs each term a little more than the series has counted.
  tally.rounding += (order.isWhole ? 1 : 3) * out.size();
  tally.multiply(factor.size());
  out.multiply(factor);
  if (order.isWhole && order.whole < 0 && !order.tier.isDual) return true;

  const weight = reciprocalFactorial(order);
  startPoleSums(out, order, weight, point.mu, first);
  if (!sumOverPoles(part, order, weight, point.mu, first, 1)) return false;
  out.add(part);
  return true;
}
