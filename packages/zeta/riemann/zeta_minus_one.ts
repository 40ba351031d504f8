import { checkReal } from "@specfun/constants/internal/arguments";
import { add, low, multiply } from "@specfun/constants/internal/double-double";
import { expTimes } from "@specfun/constants/internal/exp";
import { LN2, LN2_LOW } from "@specfun/constants/internal/trig";
import { ZETA_FROM, ZETA_TO } from "../_data/zeta_rows.ts";
import { laterTerms, zetaExtended } from "./_real.ts";
import { realZeta } from "./zeta.ts";

/** From here on 2^-s rounds to 0. */
const UNDERFLOW_FROM = 1076;

/**
 * ζ(s) - 1 of a real s, which keeps its digits where ζ(s) rounds to 1.
 *
 * Within 2 ULP; next to its zeros, which lie below -18, within 2 ULP of 1. It is ∞ at 1, and 0 at ∞.
 *
 * @example
 * ```ts
 * import { zetaMinusOne } from "@specfun/zeta";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(zetaMinusOne(100), 7.888609052210118e-31, 1e-45);
 * ```
 */
export function zetaMinusOne(s: number): number {
  return realZetaMinusOne(checkReal("zetaMinusOne", "s", s));
}

/** ζ(s) - 1, with no check of the argument's type. */
export function realZetaMinusOne(s: number): number {
  if (s >= ZETA_TO) return s < UNDERFLOW_FROM ? fromSeries(s) : 0;
  if (s > ZETA_FROM && s !== 1) return add(zetaExtended(s, 0), low[0], -1, 0);
  return realZeta(s) - 1;
}

function fromSeries(s: number): number {
  const factor = add(1, 0, laterTerms(s, 1, false), 0), factorLow = low[0];
  return expTimes(multiply(LN2, LN2_LOW, -s, 0), low[0], factor, factorLow);
}
