import { checkReal } from "@specfun/constants/internal/arguments";
import { scale } from "@specfun/constants/internal/bits";
import { low, multiply, sumError } from "@specfun/constants/internal/double-double";
import { expExtended } from "@specfun/constants/internal/exp";
import { LN2, LN2_LOW } from "@specfun/constants/internal/trig";
import { TAIL_FROM, TAIL_ROWS, TAIL_TO } from "../_data/tail_rows.ts";
import { ZETA_FROM, ZETA_TO } from "../_data/zeta_rows.ts";
import { zetaFromRows } from "./_real.ts";
import { line, rowOfZero, sumRow } from "./_rows.ts";
import { realZeta } from "./zeta.ts";

const io = line, rows = TAIL_ROWS, origin = /* @__PURE__ */ rowOfZero(TAIL_FROM);

/** From here on 2^-s rounds to 0. */
const UNDERFLOW_FROM = 1076;

/**
 * ζ(s) - 1 of a real s, which keeps its digits where ζ(s) rounds to 1.
 *
 * Within 2 ULP; next to its zeros, which lie below -18, within 2 ULP of 1. It is ∞ at 1, and 0 at
 * ∞.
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

/** ζ(s) - 1, with no check of the argument's type. It is small, so that V8 inlines it. */
export function realZetaMinusOne(s: number): number {
  io.s = s;
  onLine();
  return io.value;
}

function onLine(): void {
  const s = io.s;
  io.sLow = 0;
  if (s >= ZETA_TO) return fromSecondTerm();
  if (s > ZETA_FROM && s !== 1) {
    zetaFromRows();
    const difference = io.value - 1;
    io.value = difference + (sumError(io.value, -1, difference) + io.valueLow);
  } else {
    io.value = realZeta(s) - 1;
  }
}

/** 2^-s times a factor next to 1, which changes slowly enough for rows in s/8. */
function fromSecondTerm(): void {
  const s = Math.min(io.s, UNDERFLOW_FROM), whole = Math.floor(s);
  io.s = Math.min(s / 8, TAIL_TO - 0.25);
  sumRow(rows, origin);
  const size = expExtended(multiply(LN2, LN2_LOW, whole - s, 0), low[0]);
  io.value = scale(size + (low[0] + size * ((io.value - 1) + io.valueLow)), -whole);
}
