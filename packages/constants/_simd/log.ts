// The logarithm in two halves, so that a kernel can give each a pass of its own.
import { ATANH_TAIL, HALF_LOG_2, HALF_LOG_2_LOW } from "./_data/elementary.ts";
import { VECTOR_BYTES } from "./chunk.ts";
import { add, choose, div, IS_DOUBLE, less, mulAdd, splat, sub, where } from "./lanes.ts";
import { oddSeries } from "./table.ts";
import type { Bits } from "./width.ts";

const FRACTION_BITS: i32 = IS_DOUBLE ? 52 : 23;
const EXPONENT_BIAS: f64 = IS_DOUBLE ? 1023 : 127;
const LARGEST_POWER: f64 = IS_DOUBLE ? 8.98846567431158e307 : 1.7014118346046923e38; // 2^bias
/** The float whose last bit is worth 1, so that an integer put in its low bits is added to it. */
const UNIT_SPACED: f64 = ((1 as i64) << FRACTION_BITS) as f64;

/**
 * Begins ½ log x for x = 2^k m with √½ ≤ m < √2 and both 2^±k normal, by storing two vectors at
 * `address`: k and (m - 1)/(m + 1). `xMinusOne` brings the digits that rounding x has lost near 1.
 */
export function startHalfLog(address: usize, x: v128, xMinusOne: v128): void {
  const lowest = splat(Math.SQRT1_2);
  // Adding the distance in bits from √½ to 1 carries into the exponent just where k steps.
  const carried = v128.add<Bits>(x, v128.sub<Bits>(splat(1), lowest));
  const exponent = v128.shr<Bits>(carried, FRACTION_BITS);
  const k = sub(v128.or(exponent, splat(UNIT_SPACED)), splat(UNIT_SPACED + EXPONENT_BIAS));
  const scale = v128.sub<Bits>(splat(LARGEST_POWER), v128.and(carried, splat(Infinity))); // 2^-k
  // m - 1, from whichever of x and x - 1 is the smaller, and so has the smaller rounding error.
  const above = less(splat(0.5), x);
  const f = mulAdd(choose(above, xMinusOne, x), scale, sub(where(above, scale), splat(1)));
  v128.store(address, k);
  v128.store(address, div(f, add(f, splat(2))), VECTOR_BYTES);
}

/** ½ log x = ½ k log 2 + atanh((m - 1)/(m + 1)), from what `startHalfLog` stored. */
export function finishHalfLog(address: usize): v128 {
  const atanh = oddSeries(ATANH_TAIL, v128.load(address, VECTOR_BYTES));
  const k = v128.load(address);
  return mulAdd(k, splat(HALF_LOG_2), mulAdd(k, splat(HALF_LOG_2_LOW), atanh));
}
