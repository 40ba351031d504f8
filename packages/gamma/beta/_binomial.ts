/**
 * What `binomial` and `logBinomial` share. Both see C(n, k) as ±w!/(u!·v!) with u + v = w, where no
 * factorial is at a pole.
 *
 * @module
 */
import { realFactorial } from "../gamma/factorial.ts";
import { realGamma } from "../gamma/gamma.ts";
import { gammaOfSum, isModerate, MOST_FACTORS, multiplyShifts } from "./_direct.ts";
import { addLog, addLogBeta, addReflection, total } from "./_quotient.ts";
import type { Tier } from "./_tier.ts";
import { Wide } from "./_wide.ts";

/** The two parts that {@linkcode splitBinomial} found. */
export const u: Wide = /* @__PURE__ */ new Wide(), v: Wide = /* @__PURE__ */ new Wide();
const w = /* @__PURE__ */ new Wide();
const numerator = /* @__PURE__ */ new Wide(), denominator = /* @__PURE__ */ new Wide();

/** Below this, the five roundings in a quotient of factorials stay under 1/2. */
const ROUNDS_RIGHT_BELOW = 8e14;
/** Safely above 2^53. */
const INEXACT_FROM = 1e16;

/** C(n, k) if k and n - k are positive and moderate, and it takes three values of Γ. Else NaN. */
export function directBinomial(n: number, k: number): number {
  const rest = n - k;
  if (!(isModerate(k) && isModerate(rest) && isModerate(n))) return NaN;
  const isWhole = (k | 0) === k;
  if (isWhole && (n | 0) === n) {
    const value = realFactorial(n) / (realFactorial(k) * realFactorial(rest));
    if (value < ROUNDS_RIGHT_BELOW) return Math.round(value);
    return value > INEXACT_FROM ? value : NaN;
  }
  if (isWhole || (rest | 0) === rest) return NaN;
  return realGamma(n) / realGamma(k) / gammaOfSum(n, -k) * (n / (k * rest));
}

/** The limit of C(n, k) where an argument is not finite, if there is one. */
export function binomialAtInfinity(n: number, k: number): number {
  if (!Number.isFinite(k)) return Math.abs(k) === Infinity && n > -1 && n < Infinity ? 0 : NaN;
  if (Number.isNaN(n) || (n < 0 && !Number.isInteger(k))) return NaN;
  return k > 0 ? n ** k : k === 0 ? 1 : 0;
}

/** Sets u, v and w for finite n and k. Returns the sign, or 0 at a zero, or NaN at a pole. */
export function splitBinomial(n: number, k: number): number {
  u.set(k, 0);
  v.set(n, 0).plus(-k);
  w.set(n, 0);
  if (n >= 0 || !Number.isInteger(n)) {
    return (k < 0 && u.isWhole()) || (v.high < 0 && v.isWhole()) ? 0 : 1;
  }
  // The pole of n! stands unless k! or (n - k)! has one too, and gives way if both have.
  if (!u.isWhole()) return NaN;
  if (k < 0 && k > n) return 0;
  if (k < 0) u.copy(v);
  v.set(-n, 0).plus(-1);
  // A sum that overflows counts only through its logarithm, beside terms of 1e292.
  if (!(w.copy(u).add(1, v).high < Infinity)) w.set(Number.MAX_VALUE, 0);
  return u.parity();
}

/**
 * w!/(u!·v!), correctly rounded, if u or v is a small whole number and it is in range. Else NaN.
 */
export function shortBinomial(): number {
  const byU = isShort(u) && !(isShort(v) && v.high < u.high);
  if (!(byU || isShort(v))) return NaN;
  const count = (byU ? u.high : v.high) | 0;
  if (count === 1) return w.high;
  multiplyShifts(numerator.copy(byU ? v : u), 1, count);
  return numerator.divide(multiplyShifts(denominator.set(0, 0), 1, count)).high;
}

function isShort(x: Wide): boolean {
  return x.high >= 0 && x.high <= MOST_FACTORS && x.isWhole();
}

/** Leaves log|w!/(u!·v!)| = log|w/(uv·B(u, v))| in `total` and returns the sign, for u, v ≠ 0. */
export function logOfBinomial(tier: Tier): number {
  total.set(0, 0);
  addLog(tier, -1, u);
  addLog(tier, -1, v);
  // At w = 0 the quotient is 1/(uv·Γ(u)·Γ(-u)).
  if (w.high === 0) return -addReflection(tier, -1, u.high < 0 ? u : v);
  addLog(tier, 1, w);
  return Math.sign(u.high) * Math.sign(v.high) * Math.sign(w.high) * addLogBeta(tier, -1, u, v, w);
}
