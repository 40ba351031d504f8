/**
 * | j                   | x                        | Method                          |
 * | ------------------- | ------------------------ | ------------------------------- |
 * | any                 | far below (j + 1) log 2  | e^x                             |
 * | from -1             | up to 0                  | The accelerated defining series |
 * | -1/2, 1/2, 3/2, 5/2 | 0 to 44                  | Piecewise polynomials           |
 * | whole, -1 to 35     | 0 to 44                  | A polynomial, and F_j(-x)       |
 * | any                 | from 44, large against j | Sommerfeld's series             |
 * | the rest            |                          | The general polylogarithm       |
 *
 * @module
 */
import { checkReal } from "@specfun/constants/internal/arguments";
import { add, low } from "@specfun/constants/internal/double-double";
import { expRounded } from "@specfun/constants/internal/exp";
import { sinPi } from "@specfun/constants/internal/trig";
import { LAST_POWER } from "../_data/related.ts";
import { realPolylogOfExp } from "../general/core/_evaluate.ts";
import { alternatingSeries, halfOrder, sommerfeld, wholeOrder } from "./_fermi_methods.ts";
import { isClassical } from "./_classical.ts";

/**
 * Sommerfeld's series leaves about e^-x of the value. For j < -1 it leaves more, and starts later.
 */
const LARGE_FROM = 44, NEGATIVE_LARGE_FROM = 100, NEGATIVE_LARGE_PER_ORDER = 5;
/** When both j and x are beyond this, the value is above e^720/4. */
const OVERFLOW_FROM = 720;
/** Below this order, the value underflows wherever Sommerfeld's series applies. */
const UNDERFLOW_BELOW = -1000;

/**
 * The complete Fermi-Dirac integral F_j(x) = ∫₀^∞ t^j/(e^(t-x) + 1) dt / Γ(j + 1), continued to
 * every real j as -Li_(j+1)(-e^x).
 *
 * Within 32 ULP, for x of any size. It is quickest for whole j and for j = -1/2, 1/2, 3/2 and 5/2.
 *
 * @throws {RangeError} Where six digits are out of reach, which takes a j far below -40.
 *
 * @example
 * ```ts
 * import { fermiDirac } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(fermiDirac(0, 2), Math.log1p(Math.exp(2)), 1e-15);
 * assertAlmostEquals(fermiDirac(1.5, 20), 546.5630100657602, 1e-12);
 * ```
 */
export function fermiDirac(j: number, x: number): number {
  return realFermiDirac(checkReal("fermiDirac", "j", j), checkReal("fermiDirac", "x", x));
}

/** F_j(x), with no check of the arguments' types. */
export function realFermiDirac(j: number, x: number): number {
  if (isClassical(j, x)) return expRounded(x, 0);
  if (!Number.isFinite(j) || Number.isNaN(x)) return j === Infinity && x === Infinity ? x : NaN;
  if (j < -1) return belowMinusOne(j, x);
  if (x <= 0) return alternatingSeries(j, x);
  if (x < LARGE_FROM) {
    if (Number.isInteger(j) && j < LAST_POWER) return wholeOrder(j, x);
    return j === -0.5 || j === 0.5 || j === 1.5 || j === 2.5 ? halfOrder(j, x) : byPolylog(j, x);
  }
  if (x === Infinity) return j === -1 ? 1 : x;
  if (j > OVERFLOW_FROM && x > OVERFLOW_FROM) return Infinity;
  return j < x ? sommerfeld(j, x) : byPolylog(j, x);
}

/** Derivatives of the Fermi function, which for whole j are even or odd. */
function belowMinusOne(j: number, x: number): number {
  if (Number.isInteger(j)) {
    const isEven = j % 2 === 0;
    if (x === 0 && !isEven) return 0;
    if (x > 0) return (isEven ? 1 : -1) * realFermiDirac(j, -x);
  }
  if (x < NEGATIVE_LARGE_FROM - NEGATIVE_LARGE_PER_ORDER * j) return byPolylog(j, x);
  return x === Infinity || j < UNDERFLOW_BELOW ? 0 * sinPi(j) : sommerfeld(j, x);
}

function byPolylog(j: number, x: number): number {
  return -realPolylogOfExp("fermiDirac", add(j, 0, 1, 0), low[0], -1, x);
}
