/**
 * The choice of method. Each one estimates its own error, from the sizes of its terms. Those that
 * suit the arguments are tried in turn, cheapest first, until one vouches for the goal: at 52 bits,
 * at 63, at 101, and at 101 again with no term spared.
 *
 * | Where                             | Method                                        |
 * | --------------------------------- | --------------------------------------------- |
 * | s = 0, -1, … -18                  | A rational function                           |
 * | small \|z\|, or large Re s        | The defining series                           |
 * | around z = 1 and z = -1           | Series in log z and log(-z)                   |
 * | large \|z\|                       | Inversion, through the Hurwitz zeta function  |
 * | Re s < 0                          | The sum over the poles μ + 2πim               |
 * | large Re s and moderate \|z\| > 1 | The Bose-Einstein integral                    |
 *
 * @module
 */
import { modulus } from "@specfun/constants/internal/complex";
import { PI, TWO_PI } from "@specfun/constants/internal/trig";
import { ComplexPlain } from "../arithmetic/_plain.ts";
import { DOUBLE, DOUBLE_DOUBLE, EXTENDED } from "../arithmetic/_precision.ts";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import { byDefiningSeries } from "../methods/_defining_series.ts";
import { byFarSeries } from "../methods/_far_series.ts";
import { byInversion, byPoleSum } from "../methods/_hurwitz.ts";
import { byIntegral } from "../methods/_integral.ts";
import { bySeriesAboutMinusOne, bySeriesAboutOne } from "../methods/_log_series.ts";
import { byRationalFunction, LEAST_RATIONAL_ORDER } from "../methods/_rational.ts";
import type { Order } from "./_order.ts";
import { outcome, type PolylogMethod } from "./_outcome.ts";
import type { Point } from "./_point.ts";
import { tally } from "./_tally.ts";

/** What an evaluation aims at. */
export interface Goal {
  /** The relative error that a method must vouch for. */
  readonly error: number;
  /** The part of the result below which terms are dropped. */
  readonly cut: number;
}

type Method = (out: Value, order: Order, point: Point) => boolean;

/** The series about ±1 come early up to the first part of their radius, and late to the second. */
const NEAR = 0.4, FAR = 0.72;
/** Their coefficients overflow below this Re s, and take too long above this Im s. */
const LOG_SERIES_FROM = -900, LOG_SERIES_HEIGHT = 4000;
/** Past this |Re s|, the powers k^-s may leave the range of doubles. */
const LARGE_ORDER = 100;
/** The defining series comes early if it needs no more terms than this. */
const SHORT_SERIES = 64;
/** The least |log|z|| at which the defining series, at z or 1/z, is worth its terms. */
const LEAST_DECAY = 0.04, BRISK_DECAY = 0.5;
/** The pole sum is tried below this Re s; where the inversion can be, below the second. */
const POLES_INSIDE = 0.5, POLES_OUTSIDE = -2;
/** Below this Re s, the series about ±1 seldom come within so many units far from their centres. */
const FAR_SERIES_ORDER = 3, FAR_SERIES_ERROR = 20;
/** Closer to 1 than this, the series about 1 is shorter than the rational function. */
const NEXT_TO_ONE = 1e-6;

const answer = /* @__PURE__ */ new ComplexPlain();
const scratch = /* @__PURE__ */ perTier((make) => ({ value: make() }));
let goalError = NaN, judgesRealPart = false;

/**
 * Leaves the best value found in `outcome`, with an infinite error if there is none. With
 * `realPartOnly`, the goal is measured against the real part and not the modulus.
 */
export function choose(order: Order, point: Point, goal: Goal, realPartOnly: boolean): void {
  goalError = goal.error;
  judgesRealPart = realPartOnly;
  outcome.set(NaN, NaN, "limit", Infinity);
  tally.cut = goal.cut;
  tally.slack = DOUBLE.slack;
  if (tryMethods(order, point)) return;

  tally.slack = EXTENDED.slack;
  if (tryMethods(order.sharper(), point)) return;

  const precise = order.sharper().sharper();
  point.derive(DOUBLE_DOUBLE);
  tally.slack = DOUBLE_DOUBLE.slack;
  if (tryMethods(precise, point)) return;

  tally.cut = DOUBLE_DOUBLE.unit / 16;
  tally.slack = 1;
  if (tryMethods(precise, point)) return;
  if (order.s.re > 4 && point.mu.re > 0) attempt(byIntegral, "integral", precise, point);
}

function tryMethods(order: Order, point: Point): boolean {
  const { tier, s } = order, x = point.mu.re;
  const isRational = order.isWhole && s.re <= 0 && s.re >= LEAST_RATIONAL_ORDER && !tier.isDual;
  if (isRational && point.muRadius > NEXT_TO_ONE) {
    if (attempt(byRationalFunction, "rational function", order, point)) return true;
  }
  const isShort = isSeriesShort(order, point);
  if (isShort && attempt(byDefiningSeries, "defining series", order, point)) return true;
  if (isShort && s.re > LARGE_ORDER && attempt(byFarSeries, "defining series", order, point)) {
    return true;
  }
  if (tryLogSeries(order, point, -1, NEAR)) return true;

  const invertsEarly = x > BRISK_DECAY && !inversionCancels(order, point);
  if (invertsEarly && attempt(byInversion, "inversion", order, point)) return true;
  const isLast = tier.precision === DOUBLE_DOUBLE;
  const sumsPoles = s.re < (x > BRISK_DECAY && !isLast ? POLES_OUTSIDE : POLES_INSIDE) &&
    point.muRadius > 0;
  if (sumsPoles && attempt(byPoleSum, "pole sum", order, point)) return true;
  if (!isShort && x < -BRISK_DECAY) {
    if (attempt(byDefiningSeries, "defining series", order, point)) return true;
  }
  const isHopeless = goalError < FAR_SERIES_ERROR * tier.precision.unit && s.re < FAR_SERIES_ORDER;
  if (!isHopeless && tryLogSeries(order, point, NEAR, FAR)) return true;
  return isLast && tryLongSeries(order, point);
}

/** What is left beyond the range. */
function tryLongSeries(order: Order, point: Point): boolean {
  const x = point.mu.re, sigma = order.s.re;
  if (x >= -BRISK_DECAY && (x < -LEAST_DECAY || sigma > 4)) {
    if (attempt(byDefiningSeries, "defining series", order, point)) return true;
  }
  if (x > LEAST_DECAY && x <= BRISK_DECAY) {
    if (attempt(byInversion, "inversion", order, point)) return true;
  }
  if (sigma >= POLES_INSIDE && order.s.im > sigma && point.muRadius > 0) {
    if (attempt(byPoleSum, "pole sum", order, point)) return true;
  }
  return Math.abs(sigma) > LARGE_ORDER &&
    attempt(byFarSeries, "defining series", order, point);
}

/** Tries the series about the nearer of ±1, if z is between these parts of its radius. */
function tryLogSeries(order: Order, point: Point, from: number, to: number): boolean {
  const { s } = order, fromOne = point.muRadius / TWO_PI, fromMinusOne = point.nuRadius / PI;
  const ratio = Math.min(fromOne, fromMinusOne);
  if (!(ratio > from && ratio <= to)) return false;
  if (s.re < LOG_SERIES_FROM || s.re > LARGE_ORDER || s.im > LOG_SERIES_HEIGHT) return false;
  return fromOne <= fromMinusOne
    ? attempt(bySeriesAboutOne, "series about 1", order, point)
    : attempt(bySeriesAboutMinusOne, "series about -1", order, point);
}

function isSeriesShort({ s }: Order, { mu }: Point): boolean {
  if (mu.re > 0 && s.re <= mu.re) return false;
  const n = mu.re > 0 ? Math.min(s.re / mu.re, SHORT_SERIES) : SHORT_SERIES;
  return (n - 1) * mu.re - s.re * Math.log(n) < Math.log(DOUBLE.unit);
}

/**
 * Whether the inversion is sure to cancel too much. Its terms w^s/Γ(s + 1) run out to
 * |w| = -log(cut), and come down to about their size at |w| = |μ| + |s|, or less.
 */
function inversionCancels({ s, isWhole, tier }: Order, { muRadius }: Point): boolean {
  if (s.re <= 0 || tier.precision === DOUBLE_DOUBLE || (isWhole && !tier.isDual)) return false;
  const lost = s.re * Math.log(-Math.log(tally.cut) / (muRadius + 4 + s.re / 2 + s.im));
  return lost > Math.log(goalError / tier.precision.unit / 16);
}

/** Runs a method, keeps its value if it is the best so far, and tells if it meets the goal. */
function attempt(method: Method, name: PolylogMethod, order: Order, point: Point): boolean {
  const { tier } = order, { value } = scratch(tier);
  tally.reset();
  if (!method(value, order, point)) return false;
  tier.answer(answer, value);
  const size = judgesRealPart ? Math.abs(answer.re) : modulus(answer.re, answer.im);
  // The product rule rounds twice as often as the product.
  const absolute = (tier.isDual ? 2 : 1) * tally.rounding * tier.precision.unit + tally.truncation;
  const error = (absolute === 0 ? 0 : absolute / size) + DOUBLE.unit;
  if (!(error < outcome.error && answer.size() < Infinity)) return false;
  outcome.set(answer.re, answer.im, name, error);
  outcome.shift = tally.shift;
  outcome.terms = tally.terms;
  return error <= goalError;
}
