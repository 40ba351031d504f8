/**
 * Functions of δ, the order's distance from a whole number, that stay accurate as δ goes to 0.
 *
 * @module
 */
import { type ComplexParts, ComplexPrecise } from "@specfun/constants/internal/complex";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import type { Order } from "../core/_order.ts";

/** Below this size of its exponent, e^x - 1 comes from its series. */
const SERIES_BELOW = 0.75;

const exponent = /* @__PURE__ */ new ComplexPrecise();
const scratch = /* @__PURE__ */ perTier((make) => ({ x: make() }));

/** `out` ← (e^(cδ) - 1)/δ. */
export function growth(out: Value, order: Order, c: ComplexParts): Value {
  const { tier, delta } = order, { x } = scratch(tier);
  const size = exponent.copy(c).multiply(order.offset).size();
  if (size >= SERIES_BELOW) return tier.exp(out, exponent, c).addReal(-1, 0).divide(delta);

  let last = 2;
  for (let term = size; term > tier.precision.unit; term *= size / last) last++;
  tier.constant(x, c).multiply(delta);
  out.set(1, 0);
  for (let k = last; k > 1; k--) out.multiply(x).divideReal(k, 0).addReal(1, 0);
  return out.multiply(tier.constant(x, c));
}

/** `out` ← the series at `sign`·δ, |δ| ≤ 1/4, whose coefficients are high and low parts. */
export function taylor(out: Value, order: Order, series: Float64Array, sign: number): Value {
  const { tier, delta, offset } = order, { x } = scratch(tier);
  const needed = Math.log(tier.precision.unit) / Math.log(Math.hypot(offset.re, offset.im));
  x.copy(delta).scale(sign, 0);
  out.set(0, 0);
  for (let k = Math.ceil(needed) + 3; k >= 0; k--) {
    out.multiply(x).addReal(series[2 * k], series[2 * k + 1]);
  }
  return out;
}
