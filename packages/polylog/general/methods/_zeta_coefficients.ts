/**
 * The Taylor coefficients ζ(s - k)/k! and η(s - k)/k!.
 *
 * Right of 1/2, ζ comes from the Euler-Maclaurin formula, and left of it from the functional
 * equation. From one k to the next each power j^-v changes by a factor j, so one set of
 * exponentials serves them all.
 *
 * @module
 */
import type { ComplexParts } from "@specfun/constants/internal/complex";
import { low, multiply } from "@specfun/constants/internal/double-double";
import {
  BERNOULLI_WEIGHTS,
  BERNOULLI_WEIGHTS_LOW,
} from "@specfun/constants/internal/euler-maclaurin";
import {
  HALF_PI,
  HALF_PI_LOW,
  LN2,
  LN2_LOW,
  LOG_TWO_PI,
  LOG_TWO_PI_LOW,
  TWO_PI,
  TWO_PI_LOW,
} from "@specfun/constants/internal/trig";
import { ZETA_EXCESS } from "../../_data/general.ts";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import { type Order, perOrder } from "../core/_order.ts";
import { Coefficients } from "./_coefficients.ts";
import { inversePowers } from "./_defining_series.ts";
import { growth, taylor } from "./_offset.ts";
import { HALF_TURN, Weight } from "./_weight.ts";

const LOG_OF_TWO_PI_OVER_I: ComplexParts = {
  re: LOG_TWO_PI,
  reLow: LOG_TWO_PI_LOW,
  im: -HALF_PI,
  imLow: -HALF_PI_LOW,
};
const LOG_OF_HALF: ComplexParts = { re: -LN2, reLow: -LN2_LOW, im: 0, imLow: 0 };

const scratch = /* @__PURE__ */ perTier((make) => ({ v: make(), term: make(), step: make() }));

/** The functional equation makes the rounding error so many times larger. */
const REFLECTION_ERROR = 1.75;
/** Below this Re s, ζ(1 - s) is 1, and the coefficients come close to overflowing. */
const SCALED_BELOW = -110;

/** The coefficients are stored over 2 to this power, which leaves those of η near 2^200. */
export function coefficientShift({ s }: Order): number {
  return s.re < SCALED_BELOW ? Math.round(-s.re * Math.log2(-s.re / (Math.PI * Math.E))) - 200 : 0;
}

/** The coefficients of one order, one after the other. */
class ZetaSequence {
  private readonly order: Order;
  /** j^-v for j = 2, 3, …, where v is s - k, or 1 - s + k once reflected. */
  private readonly powers: Value[] = [];
  /** The last j, while none has been dropped as negligible. */
  private readonly count: number;
  /** 1/k!, and once reflected, all of the functional equation's factor but for `sines`. */
  private readonly factor: Value;
  /** (e^(iπδ) - 1)/δ, and e^(iπ(s - k)) - 1 for even and odd n - k. */
  private sines: Value[] | undefined = undefined;

  constructor(order: Order) {
    const { tier, s } = order, table = inversePowers(order);
    this.order = order;
    this.factor = tier.make().set(1, 0);
    this.count = Math.ceil((1.5 * s.im - Math.log(tier.precision.unit)) / 4);
    if (s.re < SCALED_BELOW) return;
    for (let j = 2; j <= this.count; j++) this.powers.push(tier.make().copy(table.at(j - 1)));
  }

  next(out: Value, k: number): number {
    if (k > 0) this.factor.divideReal(k, 0);
    const size = this.order.s.re - k >= 0.5 ? this.direct(out, k) : this.reflected(out, k);
    if (this.order.isReal) this.order.tier.keepReal(out);
    return size;
  }

  private direct(out: Value, k: number): number {
    const { order, powers, factor } = this;
    const size = order.isNearWhole && k === order.whole - 1
      ? 2 * taylor(out, order, ZETA_EXCESS, 1).size()
      : this.zeta(out, 1, -k);
    for (let i = 0; i < powers.length; i++) powers[i].scale(i + 2, 0);
    out.multiply(factor);
    return size * factor.size();
  }

  /** ζ(1 - v) = (2π/i)^-v Γ(v) (1 - e^(iπ(1 - v))) ζ(v), and `factor` has the minus sign. */
  private reflected(out: Value, k: number): number {
    const { order, powers, factor } = this, { v } = scratch(order.tier);
    const sines = this.sines ??= this.reflect(k);
    const isAtPole = order.isNearWhole && k === order.whole;
    const size = isAtPole
      ? taylor(out, order, ZETA_EXCESS, -1).multiply(order.delta).addReal(-1, 0).size()
      : this.zeta(out, -1, k + 1);
    const sine = sines[isAtPole ? 0 : (order.whole - k) % 2 === 0 ? 1 : 2];
    const scale = v.copy(sine).multiply(factor).size();
    out.multiply(v);

    factor.multiply(order.plus(v, -k - 1)).timesI().divideReal(-TWO_PI, -TWO_PI_LOW);
    const negligible = order.tier.precision.unit / 64;
    while (powers.length > 0 && powers[powers.length - 1].size() < negligible) powers.pop();
    for (let i = 0; i < powers.length; i++) powers[i].divideReal(i + 2, 0);
    return REFLECTION_ERROR * size * scale;
  }

  private reflect(k: number): Value[] {
    const { order, powers, factor } = this, { tier } = order, { v } = scratch(tier);
    for (let i = 0; i < powers.length; i++) {
      powers[i].copy(v.set(1, 0).divide(powers[i].scale(i + 2, 0)));
    }
    const { log, slope } = new Weight(order, -1, k + 1).timesExp(LOG_OF_TWO_PI_OVER_I, -k - 1);
    log.addReal(multiply(-coefficientShift(order), 0, LN2, LN2_LOW), low[0]);
    factor.multiply(tier.exp(v, log, slope)).negate();
    const ratio = growth(tier.make(), order, HALF_TURN);
    const even = tier.make().copy(ratio).multiply(order.delta);
    return [ratio, even, tier.make().copy(even).addReal(2, 0).negate()];
  }

  /** `out` ← ζ(v) for v = sign·s + m. Returns the sum of the terms' sizes. */
  private zeta(out: Value, sign: number, m: number): number {
    const { order, powers } = this, { v, term, step } = scratch(order.tier);
    const n = powers.length + 1, negligible = order.tier.precision.unit / 64;
    let size = 1;
    out.set(0, 0);
    for (let i = n - 2; i >= 0; i--) {
      out.add(powers[i]);
      size += powers[i].size();
    }
    out.addReal(1, 0);
    if (n < this.count || powers[n - 2].size() < negligible) return size;

    const last = powers[n - 2];
    order.plus(v, sign * (m - 1)).scale(sign, 0);
    size += term.copy(last).scale(n, 0).divide(v).size();
    out.add(term).subtract(term.copy(last).scale(0.5, 0));
    term.copy(last).multiply(v.addReal(1, 0)).divideReal(n, 0);
    for (let j = 0; j < BERNOULLI_WEIGHTS.length; j++) {
      out.add(step.copy(term).scale(BERNOULLI_WEIGHTS[j], BERNOULLI_WEIGHTS_LOW[j]));
      if (step.size() < 8 * negligible) return size;
      term.multiply(v.addReal(1, 0)).multiply(v.addReal(1, 0)).divideReal(n * n, 0);
    }
    return NaN;
  }
}

/** ζ(s - k)/k!. Next to a whole order, the pole 1/δ is left out of the one that has it. */
export const zetaCoefficients: (order: Order) => Coefficients = /* @__PURE__ */ perOrder(
  (order) => {
    const sequence = new ZetaSequence(order);
    return new Coefficients(order.tier, (out, k) => sequence.next(out, k));
  },
);

/** η(s - k)/k!, where η(v) = (1 - 2^(1-v)) ζ(v). */
export const etaCoefficients: (order: Order) => Coefficients = /* @__PURE__ */ perOrder((order) => {
  const { tier } = order, zetas = zetaCoefficients(order), { term } = scratch(tier);
  return new Coefficients(tier, (out, k) => {
    const zeta = zetas.at(k);
    if (order.isNearWhole && k === order.whole - 1) {
      term.set(1, 0);
      for (let j = 2; j <= k; j++) term.divideReal(j, 0);
      term.add(out.copy(zeta).multiply(order.delta));
      return 2 * growth(out, order, LOG_OF_HALF).multiply(term).negate().size();
    }
    const size = 1 + out.copy(inversePowers(order).at(1)).timesPowerOfTwo(k + 1).size();
    out.negate().addReal(1, 0).multiply(zeta);
    return size * zetas.size(k);
  });
});
