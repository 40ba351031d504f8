/**
 * The defining series Σ z^k/k^s. Outside the unit disc it diverges, but for a large Re s its terms
 * first fall far, and it may be cut there as an asymptotic series is.
 *
 * @module
 */
import { type ComplexParts, ComplexPrecise } from "@specfun/constants/internal/complex";
import { LN2, TWO_PI } from "@specfun/constants/internal/trig";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import { type Order, perOrder } from "../core/_order.ts";
import type { Point } from "../core/_point.ts";
import { tally } from "../core/_tally.ts";
import { Coefficients } from "./_coefficients.ts";

const MOST_TERMS = 2048;
/** Below this, a coefficient is about to underflow, and its term can no longer be judged. */
const LEAST_COEFFICIENT = 1e-280;

const exponent = /* @__PURE__ */ new ComplexPrecise(), slope = /* @__PURE__ */ new ComplexPrecise();
const scratch = /* @__PURE__ */ perTier((make) => ({ w: make() }));

/** (k + 1)^-s at index k. Only primes take an exponential. */
export const inversePowers: (order: Order) => Coefficients = /* @__PURE__ */ perOrder((order) => {
  const { tier, s } = order;
  const powers: Coefficients = new Coefficients(tier, (out, k) => {
    const n = k + 1, factor = leastFactor(n);
    if (n === 1) return out.set(1, 0).size();
    if (factor < n) {
      return out.copy(powers.at(factor - 1)).multiply(powers.at(n / factor - 1)).size();
    }
    tier.precision.log(slope.set(n, 0)).negate();
    return tier.exp(out, exponent.copy(s).multiply(slope), slope).size();
  });
  return powers;
});

function leastFactor(n: number): number {
  for (let factor = 2; factor * factor <= n; factor++) if (n % factor === 0) return factor;
  return n;
}

/** `out` ← Li_s(z), if the terms get small enough. */
export function byDefiningSeries(out: Value, order: Order, point: Point): boolean {
  // The first term does not depend on s, so it does not count towards a derivative's size.
  if (!sumDefiningSeries(out, order, point.z, point.radius, order.tier.isDual ? 1 : 0)) {
    return false;
  }
  tally.truncation += missedResidues(order, point);
  return true;
}

/** `out` ← the series at z, cut against the sizes of its terms from index `first` on. */
export function sumDefiningSeries(
  out: Value,
  order: Order,
  z: ComplexParts,
  radius: number,
  first: number,
): boolean {
  const { tier, s } = order, powers = inversePowers(order), cut = tally.cut * tally.slack;
  let power = first === 0 ? 1 : radius, previous = powers.size(first) * power;
  let total = previous, weighted = (0.5 + 3 * first) * previous;
  for (let k = first + 1; k < MOST_TERMS; k++) {
    const size = powers.size(k), term = size * (power *= radius);
    if (radius > 1 && !(term < previous && size > LEAST_COEFFICIENT)) return false;
    if (!(term < Infinity)) return false;
    const rest = term <= cut * total ? term * tailFactor(s.re, radius, k + 1) : Infinity;
    if (rest <= cut * total || term === 0) {
      const w = tier.constant(scratch(tier).w, z);
      powers.sum(out, w, k).multiply(w);
      tally.rounding += radius * (weighted + order.exponentError * total);
      tally.truncation += term === 0 ? 0 : radius * rest;
      tally.terms += k;
      return true;
    }
    total += term;
    weighted += (2.5 + k) * term;
    previous = term;
  }
  return false;
}

/** A bound on the sum of the terms from the nth on, over the size of the nth. */
export function tailFactor(sigma: number, radius: number, n: number): number {
  const ratio = sigma < 0 ? Math.exp(Math.log(radius) - sigma * Math.log1p(1 / n)) : radius;
  const geometric = 1 / Math.max(1 - ratio, 0);
  // The margin covers the factor log k of a derivative's terms.
  return 1.5 * (sigma > 3 ? Math.min(geometric, 1.5 * n) : geometric);
}

/**
 * The remainder is an integral along the ray through s. Outside the unit disc, poles μ + 2πik may
 * lie between that ray and the real axis, each with a residue 2πi(μ + 2πik)^(s-1)/Γ(s), of which
 * the first is the largest. This bounds their sum, less the tally's shift.
 */
export function missedResidues({ s, tier }: Order, { mu, isBelow }: Point): number {
  const x = mu.re, y = isBelow ? mu.im + TWO_PI : mu.im, height = x * s.im / s.re;
  if (x <= 0 || y > height + 1) return 0;
  const logRatio = Math.log(Math.hypot(x, y) / Math.hypot(s.re, s.im));
  const angle = Math.atan2(s.im, s.re) - Math.atan2(y, x);
  const logSize = (s.re - 1) * logRatio + s.im * angle + s.re - tally.shift * LN2;
  return Math.exp(logSize) * (3 + height) * (tier.isDual ? 2 + Math.abs(logRatio) : 1);
}
