/**
 * The gamma functions that multiply powers w^(s-1). Each is kept as a logarithm, which joins the
 * power's exponent, so that neither overflows alone.
 *
 * @module
 */
import { type ComplexParts, ComplexPrecise } from "@specfun/constants/internal/complex";
import { digammaPrecise } from "@specfun/constants/internal/digamma";
import {
  circle,
  HALF_PI,
  PI,
  PI_LOW,
  sinCosPiPrecise,
  TWO_PI,
  TWO_PI_LOW,
} from "@specfun/constants/internal/trig";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import { type Order, perOrder } from "../core/_order.ts";
import { tally } from "../core/_tally.ts";
import { growth } from "./_offset.ts";

/** iπ. */
export const HALF_TURN: ComplexParts = { re: 0, reLow: 0, im: PI, imLow: PI_LOW };
/** 2πi. */
const FULL_TURN: ComplexParts = { re: 0, reLow: 0, im: TWO_PI, imLow: TWO_PI_LOW };

/** The rounding error of a weighted power, in units, apart from that of its exponent. */
const POWER_ERROR = 3, FACTOR_ERROR = 3;
/** Below this, a double-double has lost its low part. */
const UNDERFLOWING = 1e-290;
/** From this Im s on, the order itself turns a power further off the axes than noise does. */
const NEARLY_REAL = 1e-6;

const exponent = /* @__PURE__ */ new ComplexPrecise(), slope = /* @__PURE__ */ new ComplexPrecise();

const turned = /* @__PURE__ */ new ComplexPrecise();
const scratch = /* @__PURE__ */ perTier((make) => ({ phase: make() }));

/** A function of s in the form factor·exp(log). */
export class Weight {
  readonly log: ComplexPrecise = new ComplexPrecise();
  /** The derivative of `log`, in a dual tier. */
  readonly slope: ComplexPrecise = new ComplexPrecise();
  /** None stands for 1. */
  factor: Value | undefined = undefined;
  private readonly order: Order;

  /** Γ(`sign`·s + m), whose argument must be right of 0. */
  constructor(order: Order, sign: number, m: number) {
    const { tier, s } = order;
    this.order = order;
    this.log.copy(s).scale(sign, 0).addReal(m, 0);
    if (tier.isDual) digammaPrecise(this.slope.copy(this.log)).scale(sign, 0);
    tier.precision.logGamma(this.log);
  }

  /** Becomes its reciprocal, while it has no factor. */
  invert(): this {
    this.log.negate();
    this.slope.negate();
    return this;
  }

  /** Is multiplied by e^(c(s + m)). */
  timesExp(c: ComplexParts, m: number): this {
    this.log.add(exponent.copy(this.order.s).addReal(m, 0).multiply(c));
    this.slope.add(c);
    return this;
  }

  /** About the logarithm of the modulus of the weight times w^(s-1), given log w. */
  logSize(logW: ComplexParts): number {
    const { s } = this.order;
    return this.log.re + (s.re - 1) * logW.re - s.im * logW.im;
  }

  /** `out` ← the weight times w^(s-1), given log w, less the tally's shift. */
  timesPower(out: Value, logW: ComplexParts): Value {
    const { tier, s } = this.order;
    tally.unshift(exponent.copy(s).addReal(-1, 0).multiply(logW).add(this.log));
    tier.exp(out, exponent, tier.isDual ? slope.copy(logW).add(this.slope) : slope);
    return this.factor ? out.multiply(this.factor) : out;
  }

  /**
   * {@linkcode Weight.timesPower} of a real or nearly real order, with each part accurate by
   * itself. Where the modulus overflows, noise in the smaller part would pass for another overflow.
   * So w is first turned towards the real axis, and the power is turned back exactly.
   */
  timesPowerByParts(out: Value, w: ComplexPrecise): Value {
    const { tier, s } = this.order;
    const quarters = Math.round(Math.atan2(w.im, w.re) / HALF_PI);
    turned.copy(w);
    for (let k = (4 - quarters) % 4; k > 0; k--) turned.timesI();
    // At z = 1 + iy the angle is about y/2, although Re μ = y²/2 may have underflowed.
    const hasUnderflowed = quarters % 2 !== 0 && w.im * w.im < UNDERFLOWING;
    tier.precision.log(turned);
    if (hasUnderflowed) turned.setParts(turned.re, turned.reLow, w.im / 2, 0);
    this.timesPower(out, turned);
    exponent.copy(s).addReal(-1, 0).scale(quarters / 2, 0);
    sinCosPiPrecise(exponent.re, exponent.reLow);
    turned.setParts(circle.cos, circle.cosLow, circle.sin, circle.sinLow)
      .scale(Math.exp(-quarters * HALF_PI * s.im), 0);
    return out.multiply(tier.constant(scratch(tier).phase, turned));
  }

  /** Whether the powers may overflow, and {@linkcode Weight.timesPowerByParts} can be used. */
  needsParts(): boolean {
    const { s, tier } = this.order;
    return tally.shift > 0 && s.im < NEARLY_REAL && !this.factor && !tier.isDual;
  }

  /** The relative error of a power, in units, less that of the weight, which all powers share. */
  powerError(logW: ComplexPrecise): number {
    const { tier, s } = this.order;
    const fromPower = tier.precision.exponentError * (s.size() + 1) * logW.size();
    // The parts of a derivative may cancel, which the size of the power does not show.
    const fromSlope = tier.isDual ? logW.size() + this.slope.size() : 0;
    return POWER_ERROR + (this.factor ? FACTOR_ERROR : 0) + fromPower + fromSlope;
  }
}

/** (e^(2πis) - 1)/2πi, which is e^(iπs) sin(πs)/π and does not grow with Im s. */
function boundedSine(order: Order): Value {
  const { tier, delta } = order;
  return growth(tier.make(), order, FULL_TURN).multiply(delta).timesI()
    .divideReal(-TWO_PI, -TWO_PI_LOW);
}

/** Γ(1 - s). */
export const gammaOfComplement: (order: Order) => Weight = /* @__PURE__ */ perOrder((order) => {
  if (order.s.re <= 0.5) return new Weight(order, -1, 1);
  const weight = new Weight(order, 1, 0).invert().timesExp(HALF_TURN, 0);
  weight.factor = order.tier.make().set(1, 0).divide(boundedSine(order));
  return weight;
});

/** 1/Γ(1 + s). */
export const reciprocalFactorial: (order: Order) => Weight = /* @__PURE__ */ perOrder((order) => {
  if (order.s.re >= -0.5) return new Weight(order, 1, 1).invert();
  const weight = new Weight(order, -1, 0).invert().timesExp(HALF_TURN, 0).invert();
  weight.factor = boundedSine(order).negate();
  return weight;
});
