// The sine and cosine of moderate angles, to a small part of ε in absolute terms.
import { COSINE_TAIL, HALF_PI_PARTS, SINE_TAIL } from "./_data/radians.ts";
import { VECTOR_BYTES } from "./chunk.ts";
import {
  add,
  choose,
  flipSign,
  IS_DOUBLE,
  less,
  mul,
  mulAdd,
  signOf,
  splat,
  sub,
} from "./lanes.ts";
import { WHOLE } from "./row.ts";
import { entry, polynomial } from "./table.ts";
import type { Bits } from "./width.ts";

/** Up to this angle, the quadrant's number times a short part of π/2 is exact. */
export const RADIANS_BELOW: f64 = IS_DOUBLE ? 1e9 : 25000;

const SIGN_BIT: i32 = IS_DOUBLE ? 63 : 31;

/** Stores three vectors at `address`: sin x as a head and a tail under 0.1, then cos x. */
export function storeSinCos(address: usize, x: v128): void {
  const quadrant = mulAdd(x, splat(2 / Math.PI), splat(WHOLE)), n = sub(quadrant, splat(WHOLE));
  const exact = sub(sub(x, mul(n, entry(HALF_PI_PARTS, 0))), mul(n, entry(HALF_PI_PARTS, 1)));
  const last = mul(n, entry(HALF_PI_PARTS, 2));
  const r = sub(exact, last), rLow = sub(sub(exact, r), last);

  const square = mul(r, r), halfSquare = mul(square, splat(0.5)), cos = sub(splat(1), halfSquare);
  const sinTail = mulAdd(mul(r, square), polynomial(SINE_TAIL, square), mul(rLow, cos));
  const cosError = sub(sub(sub(splat(1), cos), halfSquare), mul(r, rLow));
  const cosTail = mulAdd(mul(square, square), polynomial(COSINE_TAIL, square), cosError);

  // The quadrant's lowest bit exchanges the two functions, and the next one gives the sine's sign.
  const lowestBit = v128.shl<Bits>(quadrant, SIGN_BIT);
  const isOdd = less(flipSign(splat(1), lowestBit), splat(0));
  const sinSign = signOf(v128.shl<Bits>(quadrant, SIGN_BIT - 1));
  const other = choose(isOdd, add(r, sinTail), add(cos, cosTail));
  v128.store(address, flipSign(choose(isOdd, cos, r), sinSign));
  v128.store(address, flipSign(choose(isOdd, cosTail, sinTail), sinSign), VECTOR_BYTES);
  v128.store(address, flipSign(other, flipSign(sinSign, lowestBit)), 2 * VECTOR_BYTES);
}
