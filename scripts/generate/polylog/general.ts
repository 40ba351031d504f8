/** The constants of the polylogarithm of any order. */
import { arbVector, type Ball, ball, withPrecision } from "../../arb/mod.ts";
import { generatedModule, type Output, table } from "../emit.ts";
import { gammaPowerSeries, terms, wholeZeta } from "../sequences.ts";

/** Enough for 106 bits of a series with radius 1 and of its derivative, at |δ| = 1/4. */
const TAYLOR_TERMS = 58;
/** From here on ζ(2j) is 1 to 106 bits. */
const EVEN_ZETAS = 54;

/** The coefficients are (-1)^n γ_n/n!, with Stieltjes's constants γ_n. */
function zetaSeries(): Ball[] {
  const one = ball(1);
  return withPrecision(
    640,
    () => arbVector(TAYLOR_TERMS, "_acb_poly_zeta_cpx_series", one, one, 1, TAYLOR_TERMS),
  );
}

export default function generate(): Output[] {
  const parts = (values: Ball[]): number[] => values.flatMap((value) => value.split());
  const evenZetas = terms(EVEN_ZETAS, (j) => wholeZeta(2 * j).scaled(1));
  return [generatedModule("packages/polylog/_data/general.ts", import.meta.url, [
    table(
      "GAMMA_EXCESS",
      "(Γ(1 - δ) - 1)/δ in powers of δ: high and low parts.",
      parts(gammaPowerSeries(1, TAYLOR_TERMS).slice(1)),
    ),
    table("ZETA_EXCESS", "ζ(1 + δ) - 1/δ in powers of δ: high and low parts.", parts(zetaSeries())),
    table("TWICE_EVEN_ZETA", "2ζ(2j) from j = 0: high and low parts.", parts(evenZetas)),
  ])];
}
