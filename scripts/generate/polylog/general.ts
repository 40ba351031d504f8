/** The constants of the polylogarithm of any order. */
import { arb, arbVector, type Ball, ball, eulerGamma, withPrecision } from "../../arb/mod.ts";
import { generatedModule, type Output, table } from "../emit.ts";

/** Enough for 106 bits of a series with radius 1 and of its derivative, at |δ| = 1/4. */
const TAYLOR_TERMS = 58;
/** From here on ζ(2j) is 1 to 106 bits. */
const EVEN_ZETAS = 54;

const zeta = (n: number): Ball => arb("acb_zeta", ball(n));

/** Γ(1 - δ) is the exponential of γδ + Σ ζ(m) δ^m/m. */
function gammaSeries(): Ball[] {
  const series = [ball(1)];
  for (let n = 1; n <= TAYLOR_TERMS; n++) {
    let sum = eulerGamma().mul(series[n - 1]);
    for (let m = 2; m <= n; m++) sum = sum.add(zeta(m).mul(series[n - m]));
    series.push(sum.div(n));
  }
  return series.slice(1);
}

/** The coefficients are (-1)^n γ_n/n!, with Stieltjes's constants γ_n. */
function zetaSeries(): Ball[] {
  const one = ball(1), terms = TAYLOR_TERMS;
  return withPrecision(
    640,
    () => arbVector(terms, "_acb_poly_zeta_cpx_series", one, one, 1, terms),
  );
}

export default function generate(): Output[] {
  const parts = (values: Ball[]): number[] => values.flatMap((value) => value.split());
  const evenZetas = Array.from({ length: EVEN_ZETAS }, (_, j) => zeta(2 * j).scaled(1));
  return [generatedModule("packages/polylog/_data/general.ts", import.meta.url, [
    table(
      "GAMMA_EXCESS",
      "(Γ(1 - δ) - 1)/δ in powers of δ: high and low parts.",
      parts(gammaSeries()),
    ),
    table("ZETA_EXCESS", "ζ(1 + δ) - 1/δ in powers of δ: high and low parts.", parts(zetaSeries())),
    table("TWICE_EVEN_ZETA", "2ζ(2j) from j = 0: high and low parts.", parts(evenZetas)),
  ])];
}
