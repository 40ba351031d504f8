/** True values of the error functions, in forms that Arb evaluates quickly at any size. */
import { arb, type Ball, ball, pi } from "../../arb/mod.ts";

/** From here on Arb's asymptotic series of U(½, ½, z²) holds 400 bits. */
const FAR = 20;

export function erf(z: Ball): Ball {
  return arb("acb_hypgeom_erf", z);
}

export function erfc(z: Ball): Ball {
  return arb("acb_hypgeom_erfc", z);
}

export function erfi(z: Ball): Ball {
  return arb("acb_hypgeom_erfi", z);
}

export function erfcx(z: Ball): Ball {
  if (z.abs().isBelow(FAR)) return erfc(z).mul(z.mul(z).exp());
  if (z.isBelow(0)) return z.mul(z).exp().mul(2).sub(erfcx(z.neg()));
  if (!ball(0).isBelow(z)) return erfc(z).mul(z.mul(z).exp());
  return arb("acb_hypgeom_u_asymp", ball(0.5), ball(0.5), z.mul(z), -1).div(z).div(pi().sqrt());
}

export function faddeeva(z: Ball): Ball {
  return erfcx(z.timesI().neg());
}

export function dawson(z: Ball): Ball {
  return erfi(z).mul(z.mul(z).neg().exp()).mul(pi().sqrt()).div(2);
}

export function logErfc(x: Ball): Ball {
  return x.isBelow(1) ? arb("acb_log1p", erf(x).neg()) : erfcx(x).log().sub(x.mul(x));
}
