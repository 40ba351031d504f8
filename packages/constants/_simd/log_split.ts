// A logarithm as a short head and a rest, for products that need a few more bits than a float has.
import { LN2, LN2_LOW } from "../_data/extended_constants.ts";
import { ATANH_TAIL } from "./_data/elementary.ts";
import { add, div, IS_DOUBLE, mul, mulAdd, splat, sub } from "./lanes.ts";
import { polynomial } from "./table.ts";
import type { Bits } from "./width.ts";

const FRACTION_BITS: i32 = IS_DOUBLE ? 52 : 23;
const EXPONENT_BIAS: f64 = IS_DOUBLE ? 1023 : 127;
/** The float whose last bit is worth 1, so that an integer put in its low bits is added to it. */
const UNIT_SPACED: f64 = ((1 as i64) << FRACTION_BITS) as f64;
/** Adding and subtracting this rounds to a multiple of 2^-7. */
const GRID: f64 = 1.5 * UNIT_SPACED / 128;
/** log 2 as a multiple of 2^-15, and the rest. */
const LN2_HEAD: f64 = 22713.0 / 32768, LN2_REST: f64 = (LN2 - LN2_HEAD) + LN2_LOW;

/** The leading half of the bits of `x` (Veltkamp). The product of two such parts is exact. */
export function highPart(x: v128): v128 {
  const scaled = mul(x, splat(IS_DOUBLE ? 134217729 : 4097));
  return sub(scaled, sub(scaled, x));
}

/** A multiple of 2^-15 within 0.025 of log x, for a positive normal x. */
export function logHead(x: v128): v128 {
  const head = fractionHead(fraction(x));
  return mulAdd(exponent(x), splat(LN2_HEAD), mulAdd(mul(head, head), splat(-0.5), head));
}

/** log x - `logHead(x)`, from log(1 + f) = f - f²/2 + s(f²/2 + 2 atanh(s)/s - 2), s = f/(2 + f). */
export function logRest(x: v128): v128 {
  const f = fraction(x), head = fractionHead(f), s = div(f, add(f, splat(2))), s2 = mul(s, s);
  const curve = mulAdd(add(s2, s2), polynomial(ATANH_TAIL, s2), mul(mul(f, f), splat(0.5)));
  const slope = mulAdd(add(f, head), splat(-0.5), splat(1));
  return mulAdd(s, curve, mulAdd(sub(f, head), slope, mul(exponent(x), splat(LN2_REST))));
}

/** Adding the distance in bits from √½ to 1 carries into the exponent just where k steps. */
function carried(x: v128): v128 {
  return v128.add<Bits>(x, v128.sub<Bits>(splat(1), splat(Math.SQRT1_2)));
}

/** The k of x = 2^k (1 + f) with √½ ≤ 1 + f < √2. */
function exponent(x: v128): v128 {
  const biased = v128.or(v128.shr<Bits>(carried(x), FRACTION_BITS), splat(UNIT_SPACED));
  return sub(biased, splat(UNIT_SPACED + EXPONENT_BIAS));
}

/** Its f. */
function fraction(x: v128): v128 {
  return sub(
    v128.add<Bits>(v128.andnot(carried(x), splat(Infinity)), splat(Math.SQRT1_2)),
    splat(1),
  );
}

function fractionHead(f: v128): v128 {
  return sub(add(f, splat(GRID)), splat(GRID));
}
