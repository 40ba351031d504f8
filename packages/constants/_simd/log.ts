import { ATANH_TAIL } from "./_data/elementary.ts";
import { norm } from "./complex.ts";
import { add, choose, div, equal, IS_DOUBLE, mul, mulAdd, splat, sub } from "./lanes.ts";
import { polynomial } from "./table.ts";
import type { Bits } from "./width.ts";

const FRACTION_BITS: i32 = IS_DOUBLE ? 52 : 23;
const EXPONENT_BIAS: f64 = IS_DOUBLE ? 1023 : 127;
/** The float whose last bit is worth 1, so that an integer put in its low bits is added to it. */
const UNIT_SPACED: f64 = ((1 as i64) << FRACTION_BITS) as f64;

/**
 * log|x + iy|, for a modulus whose square is a normal number. `xMinusOne` brings the digits of
 * x - 1 that rounding x has lost, and keeps the error near 1 small against the distance from 1.
 */
export function logModulus(x: v128, xMinusOne: v128, y: v128): v128 {
  return halfLog(norm(x, y), mulAdd(xMinusOne, add(xMinusOne, splat(2)), mul(y, y)));
}

/** ½ log x = ½ k log 2 + atanh((m - 1)/(m + 1)), where x = 2^k m and √½ ≤ m < √2. */
function halfLog(x: v128, xMinusOne: v128): v128 {
  const lowest = splat(Math.SQRT1_2);
  // Adding the distance in bits from √½ to 1 carries into the exponent just where k steps.
  const carried = v128.add<Bits>(x, v128.sub<Bits>(splat(1), lowest));
  const exponent = v128.shr<Bits>(carried, FRACTION_BITS);
  const k = sub(v128.or(exponent, splat(UNIT_SPACED)), splat(UNIT_SPACED + EXPONENT_BIAS));
  const m = v128.add<Bits>(v128.andnot(carried, splat(-Infinity)), lowest);

  const f = choose(equal(k, splat(0)), xMinusOne, sub(m, splat(1)));
  const s = div(f, add(f, splat(2)));
  const square = mul(s, s);
  const atanh = mulAdd(mul(s, square), polynomial(ATANH_TAIL, square), s);
  return mulAdd(k, splat(Math.LN2 / 2), atanh);
}
