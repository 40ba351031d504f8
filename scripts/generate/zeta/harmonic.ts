/** The harmonic numbers next to their zero at 0. */
import { arb, type Ball, ball, eulerGamma } from "../../arb/mod.ts";
import { zeta } from "../../reference/zeta/_functions.ts";
import {
  extendedConstant,
  generatedModule,
  type Output,
  polynomial,
  powerOfTwo,
  table,
} from "../emit.ts";
import { fit } from "../fit.ts";

/** Each term of the complex series is a quarter of the one before, at most. */
const TERMS = 27;

export default function generate(): Output[] {
  const slope = zeta(ball(2));
  const f = (x: Ball): Ball =>
    arb("acb_digamma", x.add(1)).add(eulerGamma()).div(x).sub(slope).div(x);
  // Lopsided, so that no sample falls on 0.
  const { coefficients, error } = fit({
    f,
    from: -0.25,
    to: 0.251,
    degree: 18,
    tolerance: 2 ** -55,
  });
  const series = Array.from({ length: TERMS }, (_, k) => zeta(ball(k + 2)).sub(1).mul((-1) ** k));
  return [generatedModule("packages/zeta/_data/harmonic.ts", import.meta.url, [
    extendedConstant("SLOPE", "H′(0) = ζ(2).", slope),
    polynomial(
      "curvature",
      `(H(x)/x - ζ(2))/x on ±1/4, within ${powerOfTwo(error)}.`,
      coefficients,
      2,
    ),
    table("REGULAR_SERIES", "H(z)/z - 1/(1 + z) in powers of z, for |z| ≤ 1/2.", series),
  ])];
}
