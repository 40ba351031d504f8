/**
 * Logarithms of quotients of gamma functions, added up in {@linkcode total}.
 *
 * Negative arguments are reflected by Γ(x)·Γ(-x) = -π/(x sin πx), which forms no inexact 1 - x.
 * Large ones are paired before Stirling's formula is applied, so that nothing large is subtracted.
 * Every `direction` is ±1, and multiplies what is added.
 *
 * @module
 */
import { LOG_PI, LOG_PI_LOW } from "@specfun/constants/internal/trig";
import type { Tier } from "./_tier.ts";
import { Wide } from "./_wide.ts";

/** The sum so far. */
export const total: Wide = /* @__PURE__ */ new Wide();

const term = /* @__PURE__ */ new Wide(), factor = /* @__PURE__ */ new Wide();
const end = /* @__PURE__ */ new Wide();
const small = /* @__PURE__ */ new Wide(), large = /* @__PURE__ */ new Wide();

/** Below this, sin πx is πx, whose subnormal values would be rounded. */
const TINY = 1e-100;
/** When both arguments are beyond this, log B is homogeneous of degree 1. */
const BOTH_HUGE = 1e200;
/** Beyond this, Γ(x + d)/Γ(x) is x^d for every d up to `BOTH_HUGE`. */
const HUGE = 1e280;

/** Adds log|x|. */
export function addLog(tier: Tier, direction: number, x: Wide): void {
  total.add(direction, tier.log(term.copy(x).abs()));
}

/** Adds log Γ(|x|). */
export function addLogGamma(tier: Tier, direction: number, x: Wide): void {
  total.add(direction, tier.logGamma(term.copy(x).abs()));
}

/** For x < 0, adds log|Γ(x)·Γ(-x)|. Returns the sign of Γ(x), for any x that is no pole. */
export function addReflection(tier: Tier, direction: number, x: Wide): number {
  if (x.high > 0) return 1;
  addLog(tier, -direction, x);
  const nearest = Math.round(x.high), offset = (x.high - nearest) + x.low;
  if (Math.abs(offset) < TINY) {
    addLog(tier, -direction, factor.set(offset, 0));
    return (nearest % 2 === 0) === (offset > 0) ? 1 : -1;
  }
  addLog(tier, -direction, tier.sinPi(factor.copy(x)));
  total.add(direction, term.set(LOG_PI, LOG_PI_LOW));
  return factor.high > 0 ? 1 : -1;
}

/** Adds log(Γ(x + d)/Γ(x)) for x > 0 and 0 < d ≤ 1e200. */
export function addLogRise(tier: Tier, direction: number, x: Wide, d: Wide): void {
  if (x.high > HUGE) {
    total.add(direction, tier.log(term.copy(x)).multiply(d));
    return;
  }
  end.copy(x).add(1, d);
  if (x.high < tier.stirlingFrom) {
    addLogGamma(tier, direction, end);
    return addLogGamma(tier, -direction, x);
  }
  // (x + d - ½) log(1 + d/x) + d(log x - 1), and the two corrections.
  tier.log1p(term.copy(d).divide(x)).multiply(factor.copy(end).plus(-0.5));
  term.add(1, tier.log(factor.copy(x)).plus(-1).multiply(d));
  term.add(1, tier.correction(end)).add(-1, tier.correction(factor.copy(x)));
  total.add(direction, term);
}

/**
 * Adds log|B(p, q)| and returns the sign of B, where s = p + q and none of the three is a pole.
 * `total` may become infinite, so nothing can be added afterwards.
 */
export function addLogBeta(tier: Tier, direction: number, p: Wide, q: Wide, s: Wide): number {
  if (p.high > q.high) return addLogBeta(tier, direction, q, p, s);
  if (p.high > 0) {
    addPositiveBeta(tier, direction, p, q);
    return 1;
  }
  const sign = addReflection(tier, direction, p) * addReflection(tier, direction, q) *
    addReflection(tier, -direction, s);
  // Of |p|, |q| and |s| one is the sum of the others, so a beta function of those two is left.
  if (q.high < 0) addPositiveBeta(tier, -direction, p, q);
  else if (s.high > 0) addPositiveBeta(tier, -direction, p, s);
  else addPositiveBeta(tier, direction, q, s);
  return sign;
}

/** Adds log B(|p|, |q|). */
function addPositiveBeta(tier: Tier, direction: number, p: Wide, q: Wide): void {
  const isOrdered = Math.abs(p.high) < Math.abs(q.high);
  small.copy(isOrdered ? p : q).abs();
  large.copy(isOrdered ? q : p).abs();
  const isHuge = small.high > BOTH_HUGE;
  if (isHuge) {
    small.scale(2 ** -400);
    large.scale(2 ** -400);
  }
  addLogGamma(tier, direction, small);
  addLogRise(tier, -direction, large, small);
  if (isHuge) total.set(total.high * 2 ** 400, 0);
}
