import { ATAN_TAIL } from "./_data/elementary.ts";
import {
  abs,
  add,
  div,
  flipSign,
  less,
  mul,
  mulAdd,
  signOf,
  splat,
  sub,
  unless,
  where,
} from "./lanes.ts";
import { polynomial } from "./table.ts";

const TAN_PI_8: f64 = Math.SQRT2 - 1;

/** The argument of x + iy, for finite parts that are not both zero. */
export function atan2(y: v128, x: v128): v128 {
  const a = abs(x), b = abs(y);
  // Turn a + ib back by the nearest of 0, π/4 and π/2, which multiplies it by 1, 1 - i or -i.
  const flat = less(b, mul(a, splat(TAN_PI_8)));
  const steep = less(a, mul(b, splat(TAN_PI_8)));
  const turn = add(unless(flat, splat(Math.PI / 4)), where(steep, splat(Math.PI / 4)));
  const t = div(sub(unless(steep, b), unless(flat, a)), add(unless(steep, a), unless(flat, b)));

  // Mirror the angle for x < 0, and do so before the sum, so that only one rounding is of its size.
  const left = less(x, splat(0));
  const mirror = signOf(left);
  const base = add(where(left, splat(Math.PI)), flipSign(turn, mirror));
  return flipSign(add(base, atanOfSmall(flipSign(t, mirror))), signOf(y));
}

/** atan t for |t| ≤ tan(π/8). */
function atanOfSmall(t: v128): v128 {
  const square = mul(t, t);
  return mulAdd(mul(t, square), polynomial(ATAN_TAIL, square), t);
}
