/**
 * The expansions about z = 1 and z = -1:
 *
 * - Li_s(e^μ) = Γ(1 - s)(-μ)^(s-1) + Σ ζ(s - k) μ^k/k!, for |μ| < 2π;
 * - Li_s(-e^ν) = -Σ η(s - k) ν^k/k!, for |ν| < π.
 *
 * @module
 */
import { type ComplexParts, ComplexPrecise } from "@specfun/constants/internal/complex";
import { PI, TWO_PI } from "@specfun/constants/internal/trig";
import { GAMMA_EXCESS } from "../../_data/general.ts";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import { type Order, perOrder } from "../core/_order.ts";
import type { Point } from "../core/_point.ts";
import { tally } from "../core/_tally.ts";
import type { Coefficients } from "./_coefficients.ts";
import { growth, taylor } from "./_offset.ts";
import { gammaOfComplement } from "./_weight.ts";
import { coefficientShift, etaCoefficients, zetaCoefficients } from "./_zeta_coefficients.ts";

/** Later coefficients, of about (2π)^-k, lose their low parts to underflow. */
const MOST_TERMS = 340;
/** The series is not cut before its terms are sure to go on falling by this ratio. */
const SETTLED_RATIO = 0.9;

const minusMu = /* @__PURE__ */ new ComplexPrecise();
const logOfMinusMu = /* @__PURE__ */ new ComplexPrecise();
const scratch = /* @__PURE__ */ perTier((make) => ({ w: make(), singular: make(), power: make() }));

/** `out` ← Li_s(z) by the expansion about 1. At 1 itself, Re s must exceed 1. */
export function bySeriesAboutOne(out: Value, order: Order, point: Point): boolean {
  const { singular } = scratch(order.tier), { mu, muRadius } = point;
  if (!sumSeries(out, order, zetaCoefficients(order), mu, muRadius, TWO_PI)) return false;
  order.tier.precision.log(logOfMinusMu.copy(mu).negate());
  if (order.isNearWhole && order.whole > 0) mergedPoles(singular, order, point);
  else if (muRadius > 0) singularTerm(singular, out, order, point);
  else return true;
  out.add(singular);
  return true;
}

/** `out` ← Li_s(z) by the expansion about -1. */
export function bySeriesAboutMinusOne(out: Value, order: Order, point: Point): boolean {
  if (!sumSeries(out, order, etaCoefficients(order), point.nu, point.nuRadius, PI)) return false;
  out.negate();
  return true;
}

/** `out` ← Γ(1 - s)(-μ)^(s-1), which may call for another shift of `series`. */
function singularTerm(out: Value, series: Value, order: Order, { mu }: Point): void {
  const weight = gammaOfComplement(order);
  tally.makeRoomFor(weight.logSize(logOfMinusMu), series);
  if (weight.needsParts()) weight.timesPowerByParts(out, minusMu.copy(mu).negate());
  else weight.timesPower(out, logOfMinusMu);
  tally.rounding += out.size() * (weight.powerError(logOfMinusMu) + order.exponentError);
}

/** For s = n + δ, the q in Γ(1 - δ)/((1 + δ/1)…(1 + δ/(n - 1))) = 1 + δq. */
const gammaExcess = /* @__PURE__ */ perOrder((order) => {
  const { tier, whole } = order, q = taylor(tier.make(), order, GAMMA_EXCESS, 1), sum = tier.make();
  for (let j = 1; j < whole; j++) q.scale(j, 0).addReal(-1, 0).divide(order.plus(sum, j - whole));
  return q;
});

/**
 * `out` ← the singular term plus the pole that ζ(1 + δ) was spared. With E = ((-μ)^δ - 1)/δ, they
 * make -(q + (1 + δq)E) μ^(n-1)/(n - 1)!, in which nothing is infinite at δ = 0.
 */
function mergedPoles(out: Value, order: Order, { mu, muRadius }: Point): void {
  const { tier, whole, delta } = order, { w, power } = scratch(tier), q = gammaExcess(order);
  if (muRadius === 0) {
    // Only the pole of ζ(s) itself is left.
    if (whole > 1) out.set(0, 0);
    else tally.rounding += 3 * out.set(1, 0).divide(delta).size();
    return;
  }
  growth(out, order, logOfMinusMu).multiply(w.copy(q).multiply(delta).addReal(1, 0));
  const size = out.size() + q.size() + 1;
  tier.constant(w, mu);
  power.set(-1, 0);
  for (let j = 1; j < whole; j++) power.multiply(w).divideReal(j, 0);
  out.add(q).multiply(power);
  const fromExponent = tier.precision.exponentError * logOfMinusMu.size();
  tally.rounding += (3 + whole + fromExponent) * size * power.size();
}

/** `out` ← Σ c[k] x^k, whose radius of convergence is `reach`. */
function sumSeries(
  out: Value,
  order: Order,
  c: Coefficients,
  x: ComplexParts,
  radius: number,
  reach: number,
): boolean {
  const { tier, s } = order, cut = tally.cut * tally.slack, limitRatio = radius / reach;
  let power = 1, previous = c.size(0), total = previous, weighted = 2.5 * previous;
  for (let k = 1; k < MOST_TERMS; k++) {
    const term = c.size(k) * (power *= radius);
    if (!(term < Infinity)) return false;
    total += term;
    weighted += (2.5 + 0.75 * k) * term;
    // Two terms are judged together, because every other one may be a zero of ζ.
    if (term + previous <= cut * total) {
      const past = Math.max(k - s.re, 0), growing = Math.sqrt(past * past + s.im * s.im);
      const ratio = limitRatio * Math.max(growing / Math.max(k, s.re), 1);
      if (ratio < SETTLED_RATIO) {
        c.sum(out, tier.constant(scratch(tier).w, x), k + 1);
        tally.rounding += weighted + order.exponentError * total;
        tally.truncation += 2 * (term + previous) * ratio / (1 - ratio);
        tally.terms += k + 1;
        tally.shift = coefficientShift(order);
        return true;
      }
    }
    previous = term;
  }
  return false;
}
