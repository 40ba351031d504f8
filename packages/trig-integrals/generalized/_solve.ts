/**
 * E_ν(z) for finite complex ν and finite z ≠ 0 in the upper half-plane.
 *
 * | Where                                       | Method                                   |
 * | ------------------------------------------- | ---------------------------------------- |
 * | \|z\| + Re z < 2 and \|z\| < 45 + 3\|ν\|    | The power series                         |
 * | \|z\| small against a negative or complex ν | Kummer's series                          |
 * | elsewhere                                   | The continued fraction                   |
 * | where those report a loss of digits         | The power series again, in double-double |
 *
 * @module
 */
import { rejectRange } from "@specfun/constants/internal/arguments";
import { modulus } from "@specfun/constants/internal/complex";
import { newRegister } from "@specfun/constants/internal/register";
import { assemble, type Estimate } from "./_assemble.ts";
import { continuedFraction, kummerFalls, kummerSeries } from "./_fraction.ts";
import { powerSeries, precisePowerSeries } from "./_series.ts";
import { given, MOST_TERMS, sizeOf } from "./_state.ts";

/** The series loses e^(|z| + Re z), and the fraction takes about 170/(|z| + Re z) terms. */
const SERIES_LOSS = 2, PRECISE_SERIES_LOSS = 70;
/**
 * Beyond 45 + 3|ν| the jump across the cut is below rounding, and the fraction serves there too.
 */
const FAR_FROM = 45, FAR_PER_ORDER = 3;
/** The double-double series is not rescaled, so its terms must stay below 2^996. */
const PRECISE_RADIUS = 600;
/** Estimated errors in ε: one that is well within the bound, and one that leaves six digits. */
const GOOD_ENOUGH = 80, SIX_DIGITS = 5e8;
/** For a real ν > -2 Re z, and Re z beyond this, |E_ν(z)| < e^(-Re z/2) underflows. */
const UNDERFLOW_FROM = 1500;

const first: Estimate = /* @__PURE__ */ newRegister({ re: NaN, im: NaN, error: NaN, doubt: NaN });
const second: Estimate = /* @__PURE__ */ newRegister({ re: NaN, im: NaN, error: NaN, doubt: NaN });
const ZERO: Estimate = /* @__PURE__ */ newRegister({ re: 0, im: 0, error: 0, doubt: 0 });

/** E_ν(re + i·im), times e^z if `scaled`, in an object that the next call reuses. */
export function solve(
  nuRe: number,
  nuIm: number,
  re: number,
  im: number,
  scaled: boolean,
): Estimate {
  given.nuRe = nuRe;
  given.nuIm = nuIm;
  given.re = re;
  given.im = im;
  given.scaled = scaled;
  return solveGiven();
}

function solveGiven(): Estimate {
  const { nuRe, nuIm, re, im, scaled } = given, radius = modulus(re, im), loss = radius + re;
  if (!scaled && nuIm === 0 && re > UNDERFLOW_FROM && nuRe > -2 * re) return ZERO;
  const far = Math.min(FAR_FROM + FAR_PER_ORDER * modulus(nuRe, nuIm), MOST_TERMS);
  if (loss < SERIES_LOSS && radius < far) powerSeries();
  else if (kummerFalls()) kummerSeries();
  else continuedFraction();
  assemble(first);
  if (first.error < GOOD_ENOUGH) return first;

  let best = first;
  if (loss < PRECISE_SERIES_LOSS && radius < PRECISE_RADIUS && !isAtPole()) {
    precisePowerSeries();
    assemble(second);
    if (second.doubt < first.doubt || Number.isNaN(first.doubt)) best = second;
  }
  return best.doubt < SIX_DIGITS ? best : rejectRange(
    scaled ? "expIntegralEScaled" : "expIntegralE",
    "six digits are out of reach here; the range is real ν in -10..60, or parts of ν to ±10",
  );
}

/** Whether Γ(1 - ν) is so large that double-double could not cancel it. */
function isAtPole(): boolean {
  const { nuRe, nuIm } = given;
  return nuRe > 0.5 && sizeOf(nuRe - Math.round(nuRe), nuIm) < Number.EPSILON;
}
