/**
 * The defining series for orders so large that k^-s is beyond the range of doubles. Each term is
 * an exponential of its own.
 *
 * @module
 */
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import { LN2 } from "@specfun/constants/internal/trig";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import type { Order } from "../core/_order.ts";
import type { Point } from "../core/_point.ts";
import { tally } from "../core/_tally.ts";
import { missedResidues, tailFactor } from "./_defining_series.ts";

const MOST_TERMS = 2048;

const exponent = /* @__PURE__ */ new ComplexPrecise(), slope = /* @__PURE__ */ new ComplexPrecise();
const mu = /* @__PURE__ */ new ComplexPrecise();
const logOfPower = /* @__PURE__ */ new ComplexPrecise();
const scratch = /* @__PURE__ */ perTier((make) => ({ term: make() }));

/** `out` ← Li_s(z), if the terms get small enough. */
export function byFarSeries(out: Value, order: Order, point: Point): boolean {
  const { tier, s } = order, { term } = scratch(tier), first = tier.isDual ? 2 : 1;
  // Li_-n(z) = ±Li_-n(1/z).
  const isInverted = point.mu.re > 0 && order.isWhole && s.re < 0 && !tier.isDual;
  mu.copy(point.mu).scale(isInverted ? -1 : 1, 0);
  const logSize = (k: number): number => k * mu.re - s.re * Math.log(k);
  // The terms are largest here for Re s < 0, and least for Re s > 0 and |z| > 1.
  const turning = s.re / mu.re, peak = s.re < 0 ? Math.max(Math.floor(turning), first) : first;
  if (s.re < 0 && !(mu.re < 0 && peak < MOST_TERMS)) return false;
  tally.shift = Math.round(Math.max(logSize(peak), logSize(peak + 1)) / LN2);

  out.set(0, 0);
  for (let k = first, total = 0; k < MOST_TERMS; k++) {
    if (mu.re > 0 && k > turning) return false;
    tier.precision.log(slope.set(k, 0)).negate();
    exponent.copy(s).multiply(slope).add(logOfPower.copy(mu).scale(k, 0));
    const error = 3 + tier.precision.exponentError * (s.size() * slope.size() + logOfPower.size());
    const size = tier.exp(term, tally.unshift(exponent), slope).size();
    const rest = size * tailFactor(s.re, Math.exp(mu.re), k);
    if (k > peak && rest <= tally.cut * tally.slack * total) {
      tally.truncation = rest + (isInverted ? 0 : missedResidues(order, point));
      if (isInverted && order.whole % 2 === 0) out.negate();
      return true;
    }
    out.add(term);
    total += size;
    tally.rounding += error * size;
    tally.terms++;
  }
  return false;
}
