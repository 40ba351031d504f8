import { checkReal } from "@specfun/constants/internal/arguments";
import { add, low } from "@specfun/constants/internal/double-double";
import { expRounded } from "@specfun/constants/internal/exp";
import { realPolylogOfExp } from "../general/core/_evaluate.ts";
import { isClassical } from "./_classical.ts";

/** Below this order, no double x gives a value between underflow and overflow. */
const VAST_BELOW = -1e25;
/** A term overflows if its logarithm is above the first, and by more than its rounding error. */
const OVERFLOW_FROM = 720, ROUNDING = 1e-15;
/** Below this, ζ(1 + j) rounds to 1/j. */
const POLE_REACH = 1e-20;

/**
 * The complete Bose-Einstein integral G_j(x) = ∫₀^∞ t^j/(e^(t-x) - 1) dt / Γ(j + 1), continued to
 * every real j as Li_(j+1)(e^x).
 *
 * Within 32 ULP, also for tiny |x|, where e^x would round to 1. At x = 0 it is ζ(j + 1) for j > 0,
 * and Infinity otherwise. For x > 0 it is real only if j is -1, -2, …; any other order gives NaN
 * there, and `polylog` of a complex e^x gives the value.
 *
 * @throws {RangeError} Where six digits are out of reach, which takes a j far below -40.
 *
 * @example
 * ```ts
 * import { boseEinstein } from "@specfun/polylog";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(boseEinstein(0.5, 0), 2.612375348685488, 1e-14); // ζ(3/2)
 * assertAlmostEquals(boseEinstein(0, -1e-100), 100 * Math.LN10, 1e-12);
 * ```
 */
export function boseEinstein(j: number, x: number): number {
  return realBoseEinstein(checkReal("boseEinstein", "j", j), checkReal("boseEinstein", "x", x));
}

/** G_j(x), with no check of the arguments' types. */
export function realBoseEinstein(j: number, x: number): number {
  if (x > 0) return j < 0 && Number.isInteger(j) ? byReflection(j, x) : NaN;
  if (isClassical(j, x)) return expRounded(x, 0);
  if (Number.isNaN(j - x)) return NaN;
  // All terms k^-(j+1) e^(kx) are positive, and k = 3 is the first to leave 0 for Infinity.
  if (j < VAST_BELOW) return x > j * (Math.log(3) / 3) ? Infinity : 0;
  if (j < 0 && 3 * x - (j + 1) * Math.log(3) > OVERFLOW_FROM - ROUNDING * j) return Infinity;
  if (x === 0 && j < POLE_REACH) return j > 0 ? 1 / j : Infinity;
  return realPolylogOfExp("boseEinstein", add(j, 0, 1, 0), low[0], 1, x);
}

/** G_-1(x) + G_-1(-x) = -1, and lower whole orders are its derivatives. */
function byReflection(j: number, x: number): number {
  const mirrored = realBoseEinstein(j, -x);
  return j === -1 ? -1 - mirrored : j % 2 === 0 ? mirrored : -mirrored;
}
