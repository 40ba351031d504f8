/**
 * The order s, with everything that depends on it alone.
 *
 * @module
 */
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import type { Tier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";

/** Within this of a whole number, the poles of Γ and ζ are taken out by hand. */
const NEAR_WHOLE = 0.25;
/** Past this real part, all that a method computes from the order has long underflowed. */
const FADED = 4096;

/** An order with Im s ≥ 0, in one arithmetic. */
export class Order {
  readonly tier: Tier;
  /** A double-double, so that it can be a double less 1. */
  readonly s: ComplexPrecise;
  /** The nearest whole number n. */
  readonly whole: number = NaN;
  /** δ = s - n, exactly. */
  readonly offset: ComplexPrecise;
  /** δ in the tier's arithmetic. */
  readonly delta: Value;
  readonly isReal: boolean;
  readonly isWhole: boolean;
  readonly isNearWhole: boolean;
  /** The error that k^-s and Γ(s) get from their exponents, in units. */
  readonly exponentError: number = NaN;
  /** What the functions made by {@linkcode perOrder} have built. */
  readonly built: unknown[] = [];
  private sharperOrder: Order | undefined = undefined;

  constructor(tier: Tier, re: number, reLow: number, im: number) {
    this.tier = tier;
    this.s = new ComplexPrecise().setParts(re, reLow, im, 0);
    this.whole = Math.round(re);
    this.offset = new ComplexPrecise().set((re - this.whole) + reLow, im);
    this.delta = tier.variable(tier.make(), this.offset);
    this.isReal = im === 0;
    this.isWhole = this.offset.size() === 0;
    this.isNearWhole = this.offset.re ** 2 + im * im <= NEAR_WHOLE * NEAR_WHOLE;
    const size = Math.abs(Math.min(re, FADED)) + im;
    this.exponentError = tier.precision.exponentError * (64 + size * (2 + Math.log(1 + size)));
  }

  /** The same order at the next higher precision. */
  sharper(): Order {
    const { tier, s } = this;
    return this.sharperOrder ??= new Order(tier.sharper ?? tier, s.re, s.reLow, s.im);
  }

  /** `out` ← s + m for a whole m, with a small relative error however much that cancels. */
  plus(out: Value, m: number): Value {
    return out.copy(this.delta).addReal(this.whole + m, 0);
  }
}

let slots = 0;

/** Something that depends on the order alone: `build` runs once for each order that asks. */
export function perOrder<T>(build: (order: Order) => T): (order: Order) => T {
  const slot = slots++;
  return (order) => (order.built[slot] ??= build(order)) as T;
}
