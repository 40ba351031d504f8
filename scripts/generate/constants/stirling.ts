/** Stirling's series, and 1/Γ next to 1. */
import { arb, type Ball, pi } from "../../arb/mod.ts";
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
import { bernoulli, range } from "../sequences.ts";

const STIRLING_FROM = 10;

/** B(2k)/(2k(2k - 1)), the coefficient of z^(1 - 2k). */
function coefficient(k: number): Ball {
  return bernoulli(2 * k).div(2 * k * (2 * k - 1));
}

export default function generate(): Output[] {
  const halfLogTwoPi = pi().scaled(1).log().scaled(-1);
  const correction = (x: Ball): Ball =>
    arb("acb_lgamma", x).sub(x.sub(0.5).mul(x.log()).sub(x).add(halfLogTwoPi));
  const tail = fit({
    f: (u) => correction(u.sqrt().inv()).div(u.sqrt()).sub(coefficient(1)).div(u),
    from: 0,
    to: STIRLING_FROM ** -2,
    degree: 5,
    size: (u) => u.inv().div(12),
    tolerance: 2 ** -58,
  });
  const nearOne = fit({
    f: (t) => arb("acb_rgamma", t.add(1)).sub(1).div(t),
    // A little lopsided, so that no sample falls on 0.
    from: -0.5,
    to: 0.5001,
    degree: 16,
    tolerance: 2 ** -64,
  });
  return [generatedModule("packages/constants/_data/stirling.ts", import.meta.url, [
    constant("STIRLING_FROM", "From here on, log Γ comes from Stirling's series.", STIRLING_FROM),
    extendedConstant("STIRLING_OFFSET", "log √(2π) - 1/2.", halfLogTwoPi.sub(0.5)),
    polynomial(
      "stirlingTail",
      `The p with Stirling's correction = 1/(12y) + p(1/y²)/y³ for y ≥ ${STIRLING_FROM}, ` +
        `within ${powerOfTwo(tail.error)} of the correction.`,
      tail.coefficients,
      0,
    ),
    table(
      "STIRLING_SERIES",
      "B(2k)/(2k(2k - 1)) from k = 1, the coefficients of z^(1 - 2k) in Stirling's correction.",
      range(1, 10).map(coefficient),
    ),
    table(
      "STIRLING_PRECISE_SERIES",
      "More of STIRLING_SERIES, as high and low parts.",
      range(1, 15).map((k) => coefficient(k).split()),
    ),
    table(
      "RECIPROCAL_GAMMA_SERIES",
      `(1/Γ(1 + t) - 1)/t for |t| ≤ 1/2, within ${powerOfTwo(nearOne.error)}: high and low parts.`,
      nearOne.coefficients.map((c, k) => k < 8 ? c.split() : [c.toNumber(), 0]),
    ),
  ])];
}
