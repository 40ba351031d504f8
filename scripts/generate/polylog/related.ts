/** The constants of Rogers' and Clausen's functions. */
import { arb, type Ball, ball, pi } from "../../arb/mod.ts";
import { constant, extendedConstant, generatedModule, type Output, table } from "../emit.ts";
import { fitted } from "../fitted.ts";
import { range } from "../sequences.ts";

/** Past this power, the terms of both Clausen series are under 2^-56 of their sums. */
const LAST_POWER = 36;

/** A polynomial in x = t² for `f`(t) on [0, `reach`]. */
function evenFit(name: string, what: string, reach: number, f: (t: Ball) => Ball): string {
  const problem = { from: 0, to: reach * reach, degree: 11, tolerance: 2 ** -56 };
  return fitted(name, `${what} at t = √x up to ${reach}`, { ...problem, f: (x) => f(x.sqrt()) });
}

function cl2(theta: Ball): Ball {
  return arb("acb_polylog_si", 2, theta.timesI().exp()).imag();
}

export default function generate(): Output[] {
  return [generatedModule("packages/polylog/_data/related.ts", import.meta.url, [
    extendedConstant("INVERSE_ZETA_2", "6/π².", ball(6).div(pi().mul(pi()))),
    evenFit("cl2AboutZero", "Cl2(t)/t + log t", 2, (t) => cl2(t).div(t).add(t.log())),
    evenFit("cl2AboutPi", "Cl2(π + t)/t", 1.15, (t) => cl2(t.add(pi())).div(t)),
    constant("LAST_POWER", "The last power of the Clausen series that counts.", LAST_POWER),
    table(
      "HARMONIC",
      "1 + 1/2 + … + 1/k at index k.",
      range(0, LAST_POWER).map((k) =>
        arb("acb_digamma", ball(k + 1)).sub(arb("acb_digamma", ball(1))).midpoint()
      ),
    ),
    table(
      "STEP_WEIGHTS",
      "k!/(k + 2)! at index k.",
      range(0, LAST_POWER).map((k) => ball((k + 1) * (k + 2)).inv()),
    ),
  ])];
}
