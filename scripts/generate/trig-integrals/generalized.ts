/** The function of Γ that is left in E_ν's series once the poles at a whole order have cancelled. */
import { arb, type Ball, ball, eulerGamma } from "../../arb/mod.ts";
import { generatedModule, type Output, polynomial, powerOfTwo, table } from "../emit.ts";
import { fit } from "../fit.ts";
import { gammaPowerSeries } from "../sequences.ts";

/** Later terms are under 2^-58 for |ε| ≤ 1/2. */
const TAYLOR_TERMS = 20;

export default function generate(): Output[] {
  const f = (e: Ball): Ball =>
    e.abs().isBelow(1e-30) ? eulerGamma() : arb("acb_gamma", ball(1).sub(e)).sub(1).div(e);
  const real = fit({ f, from: -0.5, to: 0.5, degree: 30, tolerance: 2 ** -56 });
  return [generatedModule("packages/trig-integrals/_data/generalized.ts", import.meta.url, [
    polynomial(
      "gammaSlope",
      `(Γ(1 - x) - 1)/x on [-1/2, 1/2], within ${powerOfTwo(real.error)}.`,
      real.coefficients,
      2,
    ),
    table(
      "RECIPROCAL_GAMMA_SLOPE",
      "The Taylor coefficients of (1 - 1/Γ(1 - ε))/ε, enough for |ε| ≤ 1/2.",
      gammaPowerSeries(-1, TAYLOR_TERMS).slice(1).map((c) => c.neg()),
    ),
  ])];
}
