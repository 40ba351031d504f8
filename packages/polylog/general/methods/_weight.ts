/**
 * The gamma functions that multiply powers w^(s-1). Each is kept as a logarithm, which joins the
 * power's exponent, so that neither overflows alone.
 *
 * @module
 */
import { type ComplexParts, ComplexPrecise } from "@specfun/constants/internal/complex";
import { digammaPrecise } from "@specfun/constants/internal/digamma";
import { PI, PI_LOW, TWO_PI, TWO_PI_LOW } from "@specfun/constants/internal/trig";
import type { Value } from "../arithmetic/_value.ts";
import { type Order, perOrder } from "../core/_order.ts";
import { tally } from "../core/_tally.ts";
import { growth } from "./_offset.ts";

/** iπ. */
export const HALF_TURN: ComplexParts = { re: 0, reLow: 0, im: PI, imLow: PI_LOW };
/** 2πi. */
export const FULL_TURN: ComplexParts = { re: 0, reLow: 0, im: TWO_PI, imLow: TWO_PI_LOW };

/** The rounding error of a weighted power, in units, apart from that of its exponent. */
const POWER_ERROR = 3, FACTOR_ERROR = 3;

const exponent = /* @__PURE__ */ new ComplexPrecise(), slope = /* @__PURE__ */ new ComplexPrecise();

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

  /** The relative error of {@linkcode Weight.timesPower}, in units. */
  powerError(logW: ComplexPrecise): number {
    const { tier, s, exponentError } = this.order;
    const fromPower = tier.precision.exponentError * (s.size() + 1) * logW.size();
    return POWER_ERROR + (this.factor ? FACTOR_ERROR : 0) + exponentError + fromPower;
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
