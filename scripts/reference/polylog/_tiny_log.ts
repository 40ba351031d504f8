/** Li_s(e^μ) for tiny μ, where Arb would need as many bits as it takes to tell e^μ from 1. */
import { arb, type Ball, ball } from "../mod.ts";

/** These leave less than 2^-150. */
const TERMS = 12;

/** Whether {@linkcode polylogOfTinyLog} applies. */
export function isTiny(mu: Ball): boolean {
  return mu.abs().isBelow(1e-5);
}

/** Γ(1 - s)(-μ)^(s-1) + Σ ζ(s - k) μ^k/k!, or its limit at a whole s. */
export function polylogOfTinyLog(s: Ball, mu: Ball): Ball {
  const n = s.toNumber(), pole = Number.isInteger(n) && s.sub(n).abs().isBelow(5e-324) ? n - 1 : -1;
  let sum = pole < 0 ? arb("acb_gamma", ball(1).sub(s)).mul(mu.neg().pow(s.sub(1))) : ball(0);
  let power = ball(1);
  for (let k = 0; k < TERMS; k++) {
    const coefficient = k === pole
      ? arb("acb_digamma", s).sub(arb("acb_digamma", ball(1))).sub(mu.neg().log())
      : arb("acb_zeta", s.sub(k));
    sum = sum.add(coefficient.mul(power));
    power = power.mul(mu).div(k + 1);
  }
  return sum;
}
