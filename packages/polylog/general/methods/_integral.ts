/**
 * The Bose-Einstein integral, with the first term of the series taken out:
 *
 * Li_s(z) = z + 1/Γ(s) ∫ t^(s-1) y²/(1 - y) dt, where y = z e^-t.
 *
 * It serves a large Re s and a moderate |z| > 1, where the defining series does not get small
 * enough and the inversion cancels too much. The path is a ray through the saddle point, on which
 * little cancels, and the rule is the trapezoidal one in log t, whose error falls as
 * exp(-2π·gap/step) with the angle `gap` between the ray and the nearest pole.
 *
 * @module
 */
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import { HALF_PI, TWO_PI, TWO_PI_LOW } from "@specfun/constants/internal/trig";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import type { Order } from "../core/_order.ts";
import { type Point, turn } from "../core/_point.ts";
import { tally } from "../core/_tally.ts";
import { reciprocalFactorial } from "./_weight.ts";

/** On either side of the peak. About 10 ms of work in all. */
const MOST_NODES = 3000;
/** The integrand stops falling at a right angle, so the ray keeps below this. */
const STEEPEST = HALF_PI - 0.3;
/** Further from the ray than this, the integrand has grown by more than a wider gap gains. */
const WIDEST_GAP = 0.25;
/** The rule is made good to e^-48, or 1e-21, of the integrand's size. */
const DECAY = 48;
/** Steps are multiples of this, so that the nodes are exact. */
const GRID = 1 / 1048576;

const logT = /* @__PURE__ */ new ComplexPrecise(), y = /* @__PURE__ */ new ComplexPrecise();
const rest = /* @__PURE__ */ new ComplexPrecise(), t = /* @__PURE__ */ new ComplexPrecise();
const scratch = /* @__PURE__ */ perTier((make) => ({ term: make(), factor: make() }));

/** A ray's angle, its gap, and how many poles lie between it and the real axis. */
interface Ray {
  angle: number;
  gap: number;
  crossed: number;
}

/** `out` ← Li_s(z), for |z| > 1 and Re s > 0. */
export function byIntegral(out: Value, order: Order, point: Point): boolean {
  const { tier, s } = order, { term, factor } = scratch(tier), weight = reciprocalFactorial(order);
  const { angle, gap, crossed } = chooseRay(order, point);
  const growth = Math.max(logSizeAlong(s, angle - gap), logSizeAlong(s, angle + gap)) -
    logSizeAlong(s, angle);
  const step = GRID * Math.floor(TWO_PI * gap / (DECAY + growth) / GRID);
  const peak = Math.min(Math.max(point.mu.re, s.re / 2), s.re) / Math.cos(angle);
  const centre = GRID * Math.round(Math.log(peak) / GRID);

  let total = 0;
  out.set(0, 0);
  for (const direction of [1, -1]) {
    for (let j = direction > 0 ? 0 : 1;; j++) {
      if (j > MOST_NODES) return false;
      t.copy(logT.set(centre + direction * j * step, angle)).exp();
      y.copy(point.mu).subtract(t).exp();
      y.multiply(t.multiply(y).divide(rest.copy(y).negate().addReal(1, 0))).scale(step, 0);
      const size = weight.timesPower(term, logT).multiply(tier.constant(factor, y)).size();
      if (!(size < Infinity)) return false;
      out.add(term);
      total += size;
      tally.terms++;
      if (size < total * step * Math.exp(-DECAY)) break;
    }
  }
  for (let m = 0; m < crossed; m++) {
    turn(logT, point.mu, 2 * (point.isBelow ? m + 1 : m)).log();
    out.add(weight.timesPower(term, logT).timesI().scale(TWO_PI, TWO_PI_LOW));
    total += term.size();
  }
  out.multiply(order.plus(factor, 0)).add(tier.constant(term, point.z));
  tally.rounding = total * factor.size() * (weight.powerError(logT) + order.exponentError);
  tally.truncation = total * factor.size() * 100 * Math.exp(-DECAY);
  return true;
}

/** The logarithm of ∫ |t^(s-1) e^-t| along a ray, up to a constant. */
function logSizeAlong(s: ComplexPrecise, angle: number): number {
  return -s.im * angle - s.re * Math.log(Math.cos(angle));
}

/** The ray nearest to the saddle point that keeps its distance from the poles μ + 2πim. */
function chooseRay({ s }: Order, { mu, isBelow }: Point): Ray {
  const best = Math.min(Math.atan2(s.im, s.re), STEEPEST), lowest = mu.im + (isBelow ? TWO_PI : 0);
  const crossed = Math.floor((mu.re * Math.tan(best) - lowest) / TWO_PI) + 1;
  const below = Math.atan2(lowest + TWO_PI * (crossed - 1), mu.re);
  const above = Math.atan2(lowest + TWO_PI * crossed, mu.re);
  const gap = Math.min((above - below) / 2, WIDEST_GAP);
  return { angle: Math.min(Math.max(best, below + gap), above - gap), gap, crossed };
}
