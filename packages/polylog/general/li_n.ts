import {
  checkComplex,
  checkReal,
  type Complex,
  type Like,
} from "@specfun/constants/internal/arguments";
import { PLAIN } from "./arithmetic/_tier.ts";
import { cachedOrder } from "./core/_cache.ts";
import { complexAt, evaluate, finish } from "./core/_evaluate.ts";
import { isFixedOrder, realFixedOrder } from "./core/_fixed_order.ts";
import { outcome } from "./core/_outcome.ts";
import { isWholeOrder, realWholeOrder } from "./core/_whole_order.ts";

/**
 * The polylogarithm Li_n(z) of a whole order n, which may be negative. Any other n gives NaN; see
 * `polylog` for those.
 *
 * A real argument gives a real result within 32 ULP, which for x > 1 is the real part. At the pole
 * x = 1 it is Infinity for n = 1, -1, -3, …, and NaN for n = 0, -2, …, where the two sides differ.
 *
 * A complex argument gives a complex result within 450 ε of its modulus. For n > 0 the cut runs
 * from 1 to ∞, and on it the sign of the zero imaginary part picks the side.
 *
 * @example
 * ```ts
 * import { liN } from "@specfun/polylog";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertAlmostEquals(liN(6, 1), Math.PI ** 6 / 945, 1e-15);
 * assertEquals(liN(-2, 0.5), 6);
 * ```
 */
export function liN<T extends number | Complex>(n: number, z: T): Like<T>;
export function liN(n: number, z: number | Complex): number | Complex {
  checkReal("liN", "n", n);
  if (typeof z === "number") return realLiN(n, z);
  const { re, im } = checkComplex("liN", "z", z);
  return complexLiN(n, re, im);
}

/** Re Li_n(x), with no check of the arguments' types. */
export function realLiN(n: number, x: number): number {
  if (isFixedOrder(n)) return realFixedOrder(n, x);
  const quick = isWholeOrder(n) ? realWholeOrder(n, x) : NaN;
  if (!Number.isNaN(quick)) return quick;
  if (!isWholeOrInfinite(n) || (x === 1 && n <= 0 && n % 2 === 0)) return NaN;
  const order = cachedOrder(PLAIN, n, 0, 0);
  evaluate(order, false, x, 0);
  finish("liN", order);
  return outcome.re;
}

/** Li_n(re + i·im), with no check of the arguments' types. */
export function complexLiN(n: number, re: number, im: number): Complex {
  if (!isWholeOrInfinite(n)) return { re: NaN, im: NaN };
  return complexAt("liN", cachedOrder(PLAIN, n, 0, 0), false, re, im);
}

function isWholeOrInfinite(n: number): boolean {
  return Math.floor(n) === n;
}
