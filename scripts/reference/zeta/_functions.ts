/** The functions that Arb lacks, or offers only in another form. */
import { arb, arbVector, type Ball, ball, pi } from "../../arb/mod.ts";

export const zeta = (s: Ball): Ball => arb("acb_dirichlet_zeta", s);
export const hurwitz = (s: Ball, a: Ball): Ball => arb("acb_hurwitz_zeta", s, a);
export const zetaDerivative = (s: Ball): Ball => arbVector(2, "acb_dirichlet_zeta_jet", s, 0, 2)[1];

/** Γ(1 - s)/`base`^(1 - s), the factor of the reflection formulas that does not oscillate. */
export function envelope(s: Ball, base: Ball): Ball {
  const mirror = ball(1).sub(s);
  return arb("acb_gamma", mirror).div(base.pow(mirror));
}

/** Dirichlet's β. */
export function beta(s: Ball): Ball {
  if (s.isBelow(-1)) {
    const cosine = arb("acb_cos_pi", s.scaled(-1));
    return envelope(s, pi().scaled(-1)).mul(cosine).mul(beta(ball(1).sub(s)));
  }
  if (s.sub(1).abs().isBelow(Number.MIN_VALUE)) return pi().scaled(-2);
  return hurwitz(s, ball(0.25)).sub(hurwitz(s, ball(0.75))).div(ball(4).pow(s));
}

/** ζ(s, a) for any a, by forms that spare Arb its slowest cases. */
export function hurwitzAnywhere(s: Ball, a: Ball): Ball {
  const isWhole = Number.isInteger(s.toNumber()) && s.imag().toNumber() === 0;
  if (isWhole && s.isBelow(1)) return hurwitz(s, a);
  if (a.isBelow(-100)) return hurwitzReflected(s, a);
  if (a.isBelow(1 / 16)) return a.pow(s.neg()).add(hurwitzAnywhere(s, a.add(1)));
  if (!a.abs().isBelow(1e50)) return a.pow(s.neg()).mul(a.div(s.sub(1)).add(0.5));
  const isReal = a.imag().toNumber() === 0 && s.imag().toNumber() === 0;
  return isReal && s.isBelow(-35) && a.isBelow(1000) ? hurwitzByWaves(s, a) : hurwitz(s, a);
}

/** The terms with negative bases are the difference of two sums. */
function hurwitzReflected(s: Ball, a: Ball): Ball {
  const fraction = a.sub(arb("arb_floor", a.real().midpoint()));
  const turn = arb("acb_exp_pi_i", a.imag().isBelow(0) ? s : s.neg());
  const beyond = hurwitzAnywhere(s, ball(1).sub(a));
  return hurwitz(s, fraction).add(turn.mul(hurwitz(s, ball(1).sub(fraction)).sub(beyond)));
}

/** Hurwitz's formula, of which 32 terms leave 2^-180 for s < -35. */
function hurwitzByWaves(s: Ball, a: Ball): Ball {
  const mirror = ball(1).sub(s);
  let sum = ball(0);
  for (let k = 1; k <= 32; k++) {
    sum = sum.add(arb("acb_cos_pi", mirror.scaled(-1).sub(a.mul(2 * k))).div(ball(k).pow(mirror)));
  }
  sum = sum.mul(envelope(s, pi().scaled(1))).scaled(1);
  for (let base = a.sub(1); ball(0).isBelow(base); base = base.sub(1)) {
    sum = sum.sub(base.pow(s.neg()));
  }
  return sum;
}

/**
 * For s < 0 and 0 ≤ a ≤ 1, ζ(s, a) is a wave of the amplitude 2Γ(1 - s)/(2π)^(1 - s). This is a
 * sixteenth of that, as the size next to its zeros, or 0 where it overflows.
 */
export function waveScale(s: Ball): Ball | number {
  if (s.isBelow(-255)) return 0;
  return (s.isBelow(0) ? envelope(s.real(), pi().scaled(1)) : ball(0.25)).scaled(-3);
}
