/** The constants of Rogers' and Clausen's functions. */
import { arb, type Ball, ball, pi } from "../../arb/mod.ts";
import {
  constant,
  extendedConstant,
  generatedModule,
  type Output,
  polynomial,
  powerOfTwo,
  table,
} from "../emit.ts";
import { fit } from "../fit.ts";

/** Past this power, the terms of both Clausen series are under 2^-56 of their sums. */
const LAST_POWER = 36;
/** From here on ζ and η round to 1. */
const HIGHEST = 55;

function range(from: number, to: number, f: (m: number) => Ball | number): (Ball | number)[] {
  return Array.from({ length: to - from + 1 }, (_, i) => f(from + i));
}

/** A polynomial in x = t² for `f`(t) on [0, `reach`]. */
function evenFit(name: string, what: string, reach: number, f: (t: Ball) => Ball): string {
  const to = reach * reach;
  const { coefficients, error } = fit({
    f: (x) => f(x.sqrt()),
    from: 0,
    to,
    degree: 11,
    tolerance: 2 ** -56,
  });
  return polynomial(
    name,
    `${what} at t = √x up to ${reach}, within ${powerOfTwo(error)}.`,
    coefficients,
  );
}

function cl2(theta: Ball): Ball {
  return arb("acb_polylog_si", 2, theta.timesI().exp()).imag();
}

export default function generate(): Output[] {
  const zeta = (m: number): Ball | number => m === 1 ? 0 : arb("acb_zeta", ball(m));
  const eta = (m: number): Ball => arb("acb_dirichlet_eta", ball(m));
  const span = `for m from ${-LAST_POWER} to ${HIGHEST}, where it has reached 1`;
  return [generatedModule("packages/polylog/_data/related.ts", import.meta.url, [
    extendedConstant("INVERSE_ZETA_2", "6/π².", ball(6).div(pi().mul(pi()))),
    evenFit("cl2AboutZero", "Cl2(t)/t + log t", 2, (t) => cl2(t).div(t).add(t.log())),
    evenFit("cl2AboutPi", "Cl2(π + t)/t", 1.15, (t) => cl2(t.add(pi())).div(t)),
    constant("LAST_POWER", "The last power of the Clausen series that counts.", LAST_POWER),
    table("WHOLE_ZETA", `ζ(m) ${span}. The pole's entry is 0.`, range(-LAST_POWER, HIGHEST, zeta)),
    table("WHOLE_ETA", `η(m) ${span}.`, range(-LAST_POWER, HIGHEST, eta)),
    table(
      "HARMONIC",
      "1 + 1/2 + … + 1/k at index k.",
      range(
        0,
        LAST_POWER,
        (k) => arb("acb_digamma", ball(k + 1)).sub(arb("acb_digamma", ball(1))).midpoint(),
      ),
    ),
    table(
      "STEP_WEIGHTS",
      "k!/(k + 2)! at index k.",
      range(0, LAST_POWER, (k) => ball((k + 1) * (k + 2)).inv()),
    ),
  ])];
}
