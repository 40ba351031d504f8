// Si and Ci beyond their rows, as `sine/_auxiliaries.ts` has them.
import { HALF_PI, HALF_PI_LOW } from "../../constants/_data/extended_constants.ts";
import { VECTOR_BYTES } from "../../constants/_simd/chunk.ts";
import {
  add,
  both,
  choose,
  div,
  less,
  mul,
  mulAdd,
  splat,
  sub,
} from "../../constants/_simd/lanes.ts";
import { RADIANS_BELOW, storeSinCos } from "../../constants/_simd/radians.ts";
import type { Float } from "../../constants/_simd/width.ts";
import { fTail, gScaled } from "../_data/sine_auxiliaries.ts";

/** Where the rows end. */
export const AUXILIARIES_FROM: f64 = 64;

/** Where `storeSinCos` leaves its three vectors. */
const circle: usize = memory.data(48, 16);

/** The mask of the lanes that the auxiliary functions serve. */
export function isBeyondRows(x: v128): v128 {
  return both(v128.ge<Float>(x, splat(AUXILIARIES_FROM)), less(x, splat(RADIANS_BELOW)));
}

/** x where `mask` is set. Elsewhere a value that makes no slow subnormals. */
export function harmless(mask: v128, x: v128): v128 {
  return choose(mask, x, splat(AUXILIARIES_FROM));
}

/** Si(x) = π/2 - f(x) cos x - g(x) sin x. */
export function siByAuxiliaries(x: v128): v128 {
  storeSinCos(circle, x);
  const sin = add(v128.load(circle), v128.load(circle, VECTOR_BYTES));
  const cos = v128.load(circle, 2 * VECTOR_BYTES);
  const inverse = div(splat(1), x), u = mul(inverse, inverse);
  const rest = mulAdd(mul(u, fTail(u)), cos, mul(mul(inverse, gScaled(u)), sin));
  const halfPiLow = (HALF_PI - ((HALF_PI as Float) as f64)) + HALF_PI_LOW;
  return add(splat(HALF_PI), sub(splat(halfPiLow), mul(inverse, add(cos, rest))));
}

/** Ci(x) = f(x) sin x - g(x) cos x. */
export function ciByAuxiliaries(x: v128): v128 {
  storeSinCos(circle, x);
  const sinHead = v128.load(circle), sinTail = v128.load(circle, VECTOR_BYTES);
  const cos = v128.load(circle, 2 * VECTOR_BYTES);
  const inverse = div(splat(1), x), u = mul(inverse, inverse);
  const rest = sub(
    mul(mul(u, fTail(u)), add(sinHead, sinTail)),
    mul(mul(inverse, gScaled(u)), cos),
  );
  return div(add(sinHead, add(sinTail, rest)), x);
}
