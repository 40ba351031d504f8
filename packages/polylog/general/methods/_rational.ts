/**
 * Li_-n(z) = z A(z)/(1 - z)^(n+1) for a whole n ≥ 0, where A has the Eulerian numbers as its
 * coefficients.
 *
 * @module
 */
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import { perTier } from "../arithmetic/_tier.ts";
import type { Value } from "../arithmetic/_value.ts";
import { type Order, perOrder } from "../core/_order.ts";
import type { Point } from "../core/_point.ts";
import { tally } from "../core/_tally.ts";

/** Down to this order, the Eulerian numbers are exact in doubles. */
export const LEAST_RATIONAL_ORDER = -18;

const z = /* @__PURE__ */ new ComplexPrecise();
const scratch = /* @__PURE__ */ perTier((make) => ({ w: make(), power: make() }));

const eulerianNumbers = /* @__PURE__ */ perOrder(({ whole }) => {
  const row = new Float64Array(Math.max(-whole, 1));
  row[0] = 1;
  for (let n = 2; n <= -whole; n++) {
    for (let k = n - 1; k > 0; k--) row[k] = (k + 1) * row[k] + (n - k) * row[k - 1];
  }
  return row;
});

/** `out` ← Li_s(z) for a whole s ≤ 0. */
export function byRationalFunction(out: Value, order: Order, point: Point): boolean {
  const { tier } = order,
    { w, power } = scratch(tier),
    n = -order.whole,
    row = eulerianNumbers(order);
  // Li_-n(z) = ±Li_-n(1/z), but for a constant at n = 0, and no power of 1/z overflows.
  const isInverted = point.radius > 2, radius = isInverted ? 1 / point.radius : point.radius;
  tier.constant(w, isInverted ? point.reciprocal(z) : z.copy(point.z));
  let size = 0;
  out.set(0, 0);
  for (let k = row.length - 1; k >= 0; k--) {
    out.multiply(w).addReal(row[k], 0);
    size = size * radius + (1 + k) * row[k];
  }
  const cancellation = size / out.size();
  if (n > 0 || !isInverted) out.multiply(w);
  if (isInverted && n % 2 === 0) out.negate();

  power.copy(tier.constant(w, z.negate().addReal(1, 0)));
  for (let k = 0; k < n; k++) power.multiply(w);
  tally.rounding = (cancellation + 3 + n) * out.divide(power).size();
  tally.terms = row.length;
  return true;
}
