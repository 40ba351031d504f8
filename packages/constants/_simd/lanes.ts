// Arithmetic on all lanes of a vector at once, in the width of `Float`. A comparison gives a mask,
// whose lanes are all ones or all zeros.
import type { Float } from "./width.ts";

/** Whether the lanes are doubles. Branches on it are resolved by the compiler. */
export const IS_DOUBLE: bool = sizeof<Float>() === 8;

/** `value` in every lane. */
export function splat(value: f64): v128 {
  return v128.splat<Float>(value as Float);
}

/** a + b. */
export function add(a: v128, b: v128): v128 {
  return v128.add<Float>(a, b);
}

/** a - b. */
export function sub(a: v128, b: v128): v128 {
  return v128.sub<Float>(a, b);
}

/** a b. */
export function mul(a: v128, b: v128): v128 {
  return v128.mul<Float>(a, b);
}

/** a / b. */
export function div(a: v128, b: v128): v128 {
  return v128.div<Float>(a, b);
}

/** a b + c, rounded twice: a fused form is missing from Node 20. */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}

/** The sign bit of `x` alone. */
export function signOf(x: v128): v128 {
  return v128.and(x, splat(-0.0));
}

/** `x`, negated where `sign` has its sign bit set. No other bit of `sign` may be. */
export function flipSign(x: v128, sign: v128): v128 {
  return v128.xor(x, sign);
}

/** -x. */
export function neg(x: v128): v128 {
  return flipSign(x, splat(-0.0));
}

/** |x|. */
export function abs(x: v128): v128 {
  return v128.andnot(x, splat(-0.0));
}

/** The mask of a < b, clear for NaN. */
export function less(a: v128, b: v128): v128 {
  return v128.lt<Float>(a, b);
}

/** The mask of the lanes set in both. */
export function both(a: v128, b: v128): v128 {
  return v128.and(a, b);
}

/** Whether any lane of `mask` is set. */
export function anyLane(mask: v128): bool {
  return v128.any_true(mask);
}

/** `a` where `mask` is set, and `b` elsewhere. */
export function choose(mask: v128, a: v128, b: v128): v128 {
  return v128.bitselect(a, b, mask);
}

/** `x` where `mask` is set, and 0 elsewhere. */
export function where(mask: v128, x: v128): v128 {
  return v128.and(x, mask);
}

/** 0 where `mask` is set, and `x` elsewhere. */
export function unless(mask: v128, x: v128): v128 {
  return v128.andnot(x, mask);
}
