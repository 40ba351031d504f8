/**
 * What `beta` and `logBeta` share.
 *
 * @module
 */
import { isNonPositiveWhole } from "@specfun/constants/internal/bits";
import { newRegister } from "@specfun/constants/internal/register";
import { realGamma } from "../gamma/gamma.ts";
import { realGammaSign } from "../gamma/gamma_sign.ts";
import { gammaOfSum, isModerate } from "./_direct.ts";
import { addLogBeta, total } from "./_quotient.ts";
import type { Tier } from "./_tier.ts";
import { Wide } from "./_wide.ts";

/** The arguments and the result of `beta` and `logBeta`. */
export const call = /* @__PURE__ */ newRegister({ a: NaN, b: NaN, result: NaN });

const p = /* @__PURE__ */ new Wide(), q = /* @__PURE__ */ new Wide();
const s = /* @__PURE__ */ new Wide();

/** Whether {@linkcode directBeta} holds. */
export function isDirect(a: number, b: number): boolean {
  return isModerate(a) && isModerate(b) && isModerate(a + b);
}

/** B(a, b) within 8 ULP, from its three gamma functions. */
export function directBeta(a: number, b: number): number {
  return realGamma(Math.max(a, b)) / gammaOfSum(a, b) * realGamma(Math.min(a, b));
}

/** Leaves log|B(a, b)| in `total` and returns the sign of B, which is NaN at most poles. */
export function logOfBeta(tier: Tier, a: number, b: number): number {
  const lesser = Math.min(a, b), greater = Math.max(a, b);
  if (!(lesser > -Infinity)) return settle(NaN, NaN);
  total.set(0, 0);
  p.set(lesser, 0);
  q.set(greater, 0);
  s.copy(p).add(1, q);
  if (isNonPositiveWhole(lesser) || isNonPositiveWhole(greater)) return atPole(tier);
  if (greater === Infinity) {
    return lesser > 0 ? settle(-Infinity, 1) : settle(Infinity, realGammaSign(lesser));
  }
  if (s.high <= 0 && s.isWhole()) return settle(-Infinity, 1);
  return addLogBeta(tier, 1, p, q, s);
}

function settle(log: number, sign: number): number {
  total.set(log, 0);
  return sign;
}

function atPole(tier: Tier): number {
  const lesser = p.high, greater = q.high;
  if (greater > 0 && s.high <= 0 && s.isWhole()) {
    // The pole of Γ(a + b) cancels it, and leaves (-1)^b·B(1 - a - b, b).
    p.copy(s).scale(-1).plus(1);
    return q.parity() * addLogBeta(tier, 1, p, q, s);
  }
  // Next to a zero argument B is its reciprocal. Next to other poles it takes both signs.
  const ofLesser = lesser === 0 ? 1 / lesser : isNonPositiveWhole(lesser) ? NaN : 0;
  const ofGreater = greater === 0 ? 1 / greater : isNonPositiveWhole(greater) ? NaN : 0;
  return settle(Infinity, Math.sign(ofLesser + ofGreater));
}
