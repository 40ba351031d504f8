/**
 * Sums of w^(s-1) over the points w = c + 2πim of a vertical half-line, which are Hurwitz zeta
 * functions. With h = ±2πi as the step and f(w) = w^(s-1), the Euler-Maclaurin formula reads
 *
 * hs Σ f = hs (the first terms + f(w)/2) + w^s Σ 2ζ(2j) s(s - 1)…(s - 2j + 1)/w^(2j),
 *
 * which has no pole at s = 0, and ends by itself for a whole s > 0.
 *
 * @module
 */
import { exponentOf, powerOfTwo } from "@specfun/constants/internal/bits";
import { ComplexPrecise, modulus } from "@specfun/constants/internal/complex";
import { TWO_PI, TWO_PI_LOW } from "@specfun/constants/internal/trig";
import { TWICE_EVEN_ZETA } from "../../_data/general.ts";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import { type Order, perOrder } from "../core/_order.ts";
import { turn } from "../core/_point.ts";
import { tally } from "../core/_tally.ts";
import { Coefficients } from "./_coefficients.ts";
import type { Weight } from "./_weight.ts";

const MOST_POLES = 1024, MOST_TAIL_TERMS = 600;
/** For Re s ≥ 0, the result is rarely under this part of the first term. */
const FIRST_TERM_SHARE = 0.125;

const pole = /* @__PURE__ */ new ComplexPrecise(), logOfPole = /* @__PURE__ */ new ComplexPrecise();
const scratch = /* @__PURE__ */ perTier((make) => ({
  term: make(),
  w: make(),
  x: make(),
  tail: make(),
}));

/** What the sums of one evaluation share, and what they pass to their tails. */
class Progress {
  /** The size that the result is taken to have. */
  expected = NaN;
  /** |w|, and the size of the tail's leading term w^s. */
  radius = NaN;
  lead = NaN;
  /** The sum of the sizes of the tail's terms, over `lead`. */
  tailSize = NaN;
  /** Below this |w|, the tail is known not to get small enough. */
  retryFrom = NaN;
}
const progress = /* @__PURE__ */ new Progress();

/** The tail is a series in (unit/w)², with a unit that keeps its coefficients in range. */
function tailUnit({ s }: Order): number {
  return powerOfTwo(exponentOf(Math.max(s.size() / 1.5, 16)));
}

const tailCoefficients = /* @__PURE__ */ perOrder((order) => {
  const { tier } = order, product = tier.make().set(1, 0), scale = tailUnit(order) ** -2;
  return new Coefficients(tier, (out, j) => {
    if (j > 0) {
      product.multiply(order.plus(out, 2 - 2 * j)).multiply(order.plus(out, 1 - 2 * j));
      product.scale(scale, 0);
    }
    out.copy(product);
    if (2 * j >= TWICE_EVEN_ZETA.length) return out.scale(2, 0).size();
    return out.scale(TWICE_EVEN_ZETA[2 * j], TWICE_EVEN_ZETA[2 * j + 1]).size();
  });
});

/** Starts an evaluation whose leading pole is c + 2πim, and makes room for it beside `sum`. */
export function startPoleSums(
  sum: Value,
  order: Order,
  weight: Weight,
  c: ComplexPrecise,
  m: number,
): void {
  const { s, tier } = order, y = c.im + (m === 0 ? 0 * c.im : TWO_PI * m);
  logOfPole.set(Math.log(modulus(c.re, y)), Math.atan2(y, c.re));
  tally.makeRoomFor(weight.logSize(logOfPole) + Math.max(logOfPole.re, 0), sum);
  // Right of the imaginary axis the terms cancel down to about the first of the defining series.
  const logOfLeast = -tally.shift - (tier.isDual ? s.re : 0);
  progress.expected = s.re < 0 ? 0 : logOfLeast === 0 ? 1 : 2 ** logOfLeast;
}

/** `out` ← hs·weight·Σ w^(s-1) over w = c + 2πim, from m = `first` on in steps of `step` = ±1. */
export function sumOverPoles(
  out: Value,
  order: Order,
  weight: Weight,
  c: ComplexPrecise,
  first: number,
  step: number,
): boolean {
  const { tier, s } = order, { term, w, x, tail } = scratch(tier);
  const stepSize = TWO_PI * order.plus(x, 0).size();
  progress.retryFrom = 0;
  out.set(0, 0);
  for (let k = 0; k < MOST_POLES; k++) {
    tier.precision.log(logOfPole.copy(turn(pole, c, 2 * (first + k * step))));
    if (k === 0 && first === 0 && s.re < 0 && weight.needsParts()) {
      weight.timesPowerByParts(term, pole);
    } else weight.timesPower(term, logOfPole);
    const size = term.size(), error = weight.powerError(logOfPole);
    progress.radius = modulus(pole.re, pole.im);
    progress.lead = size * progress.radius;
    if (!(size < Infinity)) return false;
    const share = s.re < 0 ? tally.slack : k === 0 ? Math.max(tally.slack, FIRST_TERM_SHARE) : 0;
    progress.expected = Math.max(progress.expected, share * size * stepSize);
    tally.rounding += (error + 2) * size * stepSize;
    tally.terms++;

    if (isRestNegligible(order, step)) {
      tally.rounding += order.exponentError * timesStep(out.add(term), order, step).size();
      return true;
    }
    const count = progress.radius < progress.retryFrom ? 0 : countTail(order, step);
    if (count === 0) {
      out.add(term);
      continue;
    }
    x.set(tailUnit(order), 0).divide(tier.constant(w, pole));
    tailCoefficients(order).sum(tail, x.multiply(x), count).multiply(w).multiply(term);
    timesStep(out.add(term.scale(0.5, 0)), order, step).add(tail);
    tally.rounding += error * progress.lead * progress.tailSize + order.exponentError * out.size();
    tally.terms += count;
    return true;
  }
  return false;
}

/** `out` ← `out`·hs. */
function timesStep(out: Value, order: Order, step: number): Value {
  const s = order.plus(scratch(order.tier).x, 0);
  return out.multiply(s).timesI().scale(step * TWO_PI, step * TWO_PI_LOW);
}

/** How much may be dropped: a part of the result, but no less than rounding has already cost. */
function allowance({ tier }: Order): number {
  // The bounds on the remainders are cautious by more than this factor.
  return Math.max(4 * tally.cut * progress.expected, tally.rounding * tier.precision.unit / 16);
}

/** Whether the terms fall from here on, and so fast that they need no tail. */
function isRestNegligible(order: Order, step: number): boolean {
  const { s } = order, height = Math.abs(pole.im);
  if (s.re > -4 || height < TWO_PI || s.re * height > 2 * step * s.im * pole.re) return false;
  const rest = 2 * progress.lead * (progress.radius / height) * (1 - s.im / s.re);
  if (rest > allowance(order)) return false;
  tally.truncation += rest;
  return true;
}

/** How many terms of the tail are needed at this pole, or 0 if they do not get small enough. */
function countTail(order: Order, step: number): number {
  const { s, tier } = order, { radius, lead } = progress;
  // On this side and this low, the remainder holds saddle points that the series knows nothing of.
  if (step * pole.re < 0 && Math.abs(pole.im) < s.im) return 0;
  if (radius <= s.im) return 0;
  const c = tailCoefficients(order), ratio = (tailUnit(order) / radius) ** 2;
  // The terms fall while |s - 2j| < |w|. Where they turn, the remainder is about √|w| of them.
  const span = Math.sqrt(radius * radius - s.im * s.im), tailFactor = 1 + Math.sqrt(radius);
  const allowed = allowance(order) / (lead * tailFactor + Number.MIN_VALUE),
    rounding = tier.precision.unit / 16;
  let power = 1, total = 1, weighted = 1;
  for (let j = 1; j < MOST_TAIL_TERMS; j++) {
    const size = c.size(j), term = size * (power *= ratio), distance = 2 * j - s.re;
    const enough = Math.max(allowed, rounding * total);
    const hasEnded = distance > 0 && order.isWhole && size === 0;
    if (!hasEnded && distance > span) {
      // The least term falls about as e^-|w|, and for Re s < 0 the lead falls too.
      if (s.re > -4 && j > 1) progress.retryFrom = radius + 0.6 * Math.log(term / enough);
      return 0;
    }
    if (hasEnded || (distance > -span && term <= enough)) {
      progress.tailSize = total;
      tally.rounding += lead * weighted;
      tally.truncation += hasEnded ? 0 : lead * term * tailFactor;
      return j;
    }
    total += term;
    weighted += (1 + 2.5 * j) * term;
  }
  return 0;
}
