// The argument of a complex number in two halves, so that a kernel can give each a pass of its own.
import { ATAN_TAIL } from "./_data/elementary.ts";
import { VECTOR_BYTES } from "./chunk.ts";
import { abs, add, div, flipSign, less, mul, signOf, splat, sub, unless, where } from "./lanes.ts";
import { oddSeries } from "./table.ts";

const TAN_PI_8: f64 = Math.SQRT2 - 1;

/**
 * Begins the argument of x + iy, for finite parts that are not both zero, by storing two vectors at
 * `address`: the nearest multiple of π/4, and the tangent of the rest.
 */
export function startAtan2(address: usize, y: v128, x: v128): void {
  const a = abs(x), b = abs(y);
  // Turn a + ib back by 0, π/4 or π/2, which multiplies it by 1, 1 - i or -i.
  const flat = less(b, mul(a, splat(TAN_PI_8)));
  const steep = less(a, mul(b, splat(TAN_PI_8)));
  const turn = add(unless(flat, splat(Math.PI / 4)), where(steep, splat(Math.PI / 4)));
  const t = div(sub(unless(steep, b), unless(flat, a)), add(unless(steep, a), unless(flat, b)));

  const left = less(x, splat(0));
  const mirrored = add(where(left, splat(Math.PI)), flipSign(turn, signOf(left)));
  v128.store(address, flipSign(mirrored, signOf(y)));
  v128.store(address, flipSign(t, signOf(v128.xor(left, y))), VECTOR_BYTES);
}

/** The argument, from what `startAtan2` stored. */
export function finishAtan2(address: usize): v128 {
  return add(v128.load(address), oddSeries(ATAN_TAIL, v128.load(address, VECTOR_BYTES)));
}
