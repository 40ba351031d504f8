/** The power series that the sine, cosine and exponential integrals share. */
import { arb, type Ball, eulerGamma } from "../../arb/mod.ts";
import { generatedModule, type Output, table } from "../emit.ts";
import { fitted } from "../fitted.ts";
import { factorial } from "../sequences.ts";

/** Later terms are under 2^-60 for |z| ≤ 2. */
const COMPLEX_TERMS = 12;

/** 1/(n·n!) for every other n from `first` on. */
function everyOtherTerm(first: number): Ball[] {
  return Array.from({ length: COMPLEX_TERMS }, (_, k) => first + 2 * k)
    .map((n) => factorial(n).mul(n).inv());
}

function shiTail(u: Ball): Ball {
  return arb("acb_hypgeom_shi", u.sqrt()).div(u.sqrt()).sub(1).div(u);
}

/** For u < 0 the roots are imaginary, and the result is real all the same. */
function chiTail(u: Ball): Ball {
  return arb("acb_hypgeom_chi", u.sqrt()).sub(u.sqrt().log()).sub(eulerGamma()).div(u);
}

export default function generate(): Output[] {
  const tolerance = 2 ** -54;
  return [generatedModule("packages/trig-integrals/_data/series.ts", import.meta.url, [
    table("ODD_TERMS", "Shi(z)/z in powers of z².", everyOtherTerm(1)),
    table("EVEN_TERMS", "(Chi(z) - γ - log z)/z² in powers of z².", everyOtherTerm(2)),
    fitted("oddTail", "(Shi(x) - x)/x³ in powers of x², up to 1", {
      f: shiTail,
      from: 0,
      to: 1,
      degree: 6,
      tolerance,
    }),
    fitted("evenTail", "(Chi(x) - γ - log x)/x² in powers of x², from -1/4 to 1/16", {
      f: chiTail,
      from: -1 / 4,
      to: 1 / 16,
      degree: 5,
      tolerance,
    }),
  ])];
}
