/**
 * What every public function shares: the symmetry, the limits, the goals and the range.
 *
 * @module
 */
import { type Complex, rejectRange } from "@specfun/constants/internal/arguments";
import { scale, signBit } from "@specfun/constants/internal/bits";
import { PI } from "@specfun/constants/internal/trig";
import { ComplexPlain } from "../arithmetic/_plain.ts";
import { PLAIN } from "../arithmetic/_tier.ts";
import { reciprocalFactorial } from "../methods/_weight.ts";
import { cachedOrder } from "./_cache.ts";
import { choose, type Goal } from "./_choose.ts";
import { isFixedOrder, takeFixedOrder } from "./_fixed_order.ts";
import { takeLimit } from "./_limits.ts";
import type { Order } from "./_order.ts";
import { outcome } from "./_outcome.ts";
import { Point, turn } from "./_point.ts";
import { tally } from "./_tally.ts";
import { isWholeOrder, realWholeOrder, WHOLE_ORDER_ERROR } from "./_whole_order.ts";

/** 400 ε, which leaves room for what a caller does with the value before the bound of 450. */
export const GENERAL_GOAL: Goal = { error: 8.9e-14, cut: 1.1e-16 };
/** 16 ε, which is at most 32 ULP. */
const REAL_GOAL: Goal = { error: 3.55e-15, cut: 5.5e-17 };

/** The bounds are promised for parts of s up to this. One more is for ∂/∂z. */
const RANGE = 41;
/** Beyond the range, a value with a larger error is refused. */
const VOUCHED_ERROR = 1e-6;

const point = /* @__PURE__ */ new Point();
const jump = /* @__PURE__ */ new ComplexPlain();

/** The real value for a real order, which is NaN on the cut. */
export function realAt(fn: string, order: Order, x: number, goal?: Goal): number {
  if (x > 1 && hasCut(order)) {
    outcome.set(NaN, NaN, "limit", NaN);
  } else {
    evaluate(order, false, x, 0, goal);
    finish(fn, order, goal);
  }
  return outcome.re;
}

/** The complex value for `order`, or for its conjugate if `isConjugate`. */
export function complexAt(
  fn: string,
  order: Order,
  isConjugate: boolean,
  re: number,
  im: number,
  goal?: Goal,
): Complex {
  evaluate(order, isConjugate, re, im, goal);
  finish(fn, order, goal);
  return { re: outcome.re, im: outcome.im };
}

/**
 * Leaves in `outcome` the function, or its derivative if the order is a dual one, at z = re + i·im.
 * `order` is s, or its conjugate if `isConjugate`. The shift is left to {@linkcode finish}.
 */
export function evaluate(
  order: Order,
  isConjugate: boolean,
  re: number,
  im: number,
  goal?: Goal,
): void {
  const isMirrored = order.isReal ? signBit(im) : isConjugate;
  evaluateAbove(order, re, isMirrored ? -im : im, goal);
  if (isMirrored) outcome.im = -outcome.im;
}

function evaluateAbove(order: Order, re: number, im: number, goal: Goal | undefined): void {
  const { s, tier, isWhole } = order;
  if (takeLimit(order, re, im)) return;
  if (isWhole && !tier.isDual && isFixedOrder(s.re)) return takeFixedOrder(s.re, re, im);

  point.set(re, im);
  const isOnAxis = order.isReal && im === 0, isTight = isOnAxis && !tier.isDual;
  goal ??= isTight && (s.re >= 0 || isWhole) ? REAL_GOAL : GENERAL_GOAL;
  const quick = isTight && isWhole && isWholeOrder(s.re) ? realWholeOrder(s.re, re) : NaN;
  if (Number.isNaN(quick) || goal.error < WHOLE_ORDER_ERROR) {
    choose(order, point, goal, isTight && isWhole);
  } else outcome.set(quick, 0, "fixed order", WHOLE_ORDER_ERROR);
  if (!isOnAxis) return;
  if (re <= 1 || !hasCut(order)) outcome.im = 0;
  else if (isTight && s.re > 0) takeJump(order);
}

/** Whether the function, or the derivative, has a cut: all but the rational functions do. */
export function hasCut({ s, isWhole, tier }: Order): boolean {
  return !(isWhole && s.re <= 0) || tier.isDual;
}

/** Im Li_s(x + 0i) = π log^(s-1)(x)/Γ(s), which may be far below the error of a general method. */
function takeJump(order: Order): void {
  const logOfMu = PLAIN.precision.log(turn(point.nu, point.mu, 0));
  tally.shift = outcome.shift;
  reciprocalFactorial(order).timesPower(jump, logOfMu);
  outcome.im = PI * order.s.re * jump.re;
}

/**
 * Applies the outcome's shift, or throws the `RangeError` of `fn` if the value is not to be had.
 */
export function finish(fn: string, { s }: Order, goal?: Goal): void {
  if (outcome.error > VOUCHED_ERROR && outcome.error > (goal?.error ?? 0)) {
    // Within the range, only the neighbourhood of a zero has a large relative error.
    if (Math.abs(s.re) > RANGE || s.im > RANGE || outcome.error === Infinity) {
      rejectRange(fn, "six digits are out of reach here; the range is parts of the order to ±40");
    }
  }
  if (outcome.shift === 0) return;
  outcome.re = scale(outcome.re, outcome.shift);
  outcome.im = scale(outcome.im, outcome.shift);
}

/**
 * Re Li_s(`sign`·e^x) for a finite x and a finite real order s + sLow, without rounding e^x. It is
 * within 16 ε for any s in the range, away from zeros. Errors are thrown in the name of `fn`.
 */
export function realPolylogOfExp(
  fn: string,
  s: number,
  sLow: number,
  sign: number,
  x: number,
): number {
  const order = cachedOrder(PLAIN, s, sLow, 0);
  if (x === 0 && takeLimit(order, sign, 0)) return outcome.re;
  point.setExp(sign, x);
  choose(order, point, REAL_GOAL, true);
  finish(fn, order);
  return outcome.re;
}
