/**
 * The coefficients of a power series, made as they are needed.
 *
 * @module
 */
import type { Tier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";

/** Sets `out` to coefficient k, and returns the size against which its rounding error counts. */
export type Rule = (out: Value, k: number) => number;

/** A table that grows by a rule, which is called for k = 0, 1, 2, … in turn. */
export class Coefficients {
  private readonly values: Value[] = [];
  private readonly sizes: number[] = [];
  private readonly tier: Tier;
  private readonly rule: Rule;

  constructor(tier: Tier, rule: Rule) {
    this.tier = tier;
    this.rule = rule;
  }

  /** Coefficient k, which must not be changed. */
  at(k: number): Value {
    if (k >= this.sizes.length) this.growTo(k);
    return this.values[k];
  }

  /** The size of coefficient k. */
  size(k: number): number {
    if (k >= this.sizes.length) this.growTo(k);
    return this.sizes[k];
  }

  /** `out` ← the first `count` terms at w, by Horner's rule. */
  sum(out: Value, w: Value, count: number): Value {
    const { values } = this;
    out.copy(this.at(count - 1));
    for (let k = count - 2; k >= 0; k--) out.multiply(w).add(values[k]);
    return out;
  }

  private growTo(last: number): void {
    for (let k = this.sizes.length; k <= last; k++) {
      const value = this.tier.make();
      this.sizes.push(this.rule(value, k));
      this.values.push(value);
    }
  }
}
