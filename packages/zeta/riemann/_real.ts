/**
 * What the real functions share: ζ in extended precision, the Dirichlet series of a large argument,
 * and the factor of the reflection formulas.
 *
 * @module
 */
import {
  add,
  low,
  multiply,
  normalize,
  productError,
  sumError,
} from "@specfun/constants/internal/double-double";
import { expTimes } from "@specfun/constants/internal/exp";
import { logGammaExtended } from "@specfun/constants/internal/stirling";
import { WHOLE_LOGS } from "../_data/constants.ts";
import { ZETA_FROM, ZETA_POLE_FROM, ZETA_POLE_TO, ZETA_ROWS, ZETA_TO } from "../_data/zeta_rows.ts";
import { line, rowOfZero, sumRow } from "./_rows.ts";

const io = line, rows = ZETA_ROWS, origin = /* @__PURE__ */ rowOfZero(ZETA_FROM);
const poleFrom = ZETA_POLE_FROM, poleTo = ZETA_POLE_TO, logs = WHOLE_LOGS;

/** Terms of a Dirichlet series count down to this part of the second one. */
const NEGLIGIBLE = 2e-18;
/** Beyond this, every reflected value but a zero overflows, and products of s might too. */
const OVERFLOW_BELOW = -1000;

/** Sets the value in `line` to ζ(s), for s ≠ 1 in the range of the rows. */
export function zetaFromRows(): void {
  sumRow(rows, origin);
  // A tie goes to the row with a whole centre, as these bounds do.
  if (io.s >= poleFrom && io.s <= poleTo) divideByDistance();
}

/** Divides the value in `line` by s - 1. */
export function divideByDistance(): void {
  const { s, value, valueLow } = io, distance = s - 1, inverse = 1 / distance;
  const distanceLow = sumError(s, -1, distance) + io.sLow;
  const quotient = (value + valueLow) * inverse, product = quotient * distance;
  const rest = ((value - product) + valueLow) - productError(quotient, distance, product);
  io.value = quotient;
  io.valueLow = (rest - quotient * distanceLow) * inverse;
}

/** Extended ζ(`s` + `sLow`), for s ≠ 1 from the start of the rows on. */
export function zetaExtended(s: number, sLow: number): number {
  if (s >= ZETA_TO) return normalize(1, Math.exp(-s * Math.LN2) * (1 + laterTerms(s, 1, false)));
  io.s = s;
  io.sLow = sLow;
  zetaFromRows();
  return normalize(io.value, io.valueLow);
}

/**
 * The terms of a Dirichlet series after the second, divided by the second. The bases rise by
 * `step`, and for β, where that is 2, the signs alternate. ζ′ has each term `timesLog` of its base.
 */
export function laterTerms(s: number, step: number, timesLog: boolean): number {
  let sum = 0, term = 1, sign = 1;
  for (let k = 1 + 2 * step; term > NEGLIGIBLE; k += step) {
    const log = logs[k - 1] - logs[step];
    term = Math.exp(-s * log);
    if (step === 2) sign = -sign;
    sum += sign * term * (timesLog ? 1 + log * Math.LOG2E : 1);
  }
  return sum;
}

/**
 * factor·Γ(1 - s)/base^(1 - s) for s < 0, rounded once. It goes through the logarithm, as Γ
 * overflows long before the result does. A zero factor gives +0.
 */
export function reflect(
  s: number,
  logBase: number,
  logBaseLow: number,
  factor: number,
  factorLow: number,
): number {
  if (factor === 0) return 0;
  if (s < OVERFLOW_BELOW) return factor * Infinity;
  const mirror = 1 - s, mirrorLow = sumError(1, -s, mirror);
  const power = multiply(mirror, mirrorLow, -logBase, -logBaseLow), powerLow = low[0];
  const exponent = add(logGammaExtended(mirror, mirrorLow), low[0], power, powerLow);
  return expTimes(exponent, low[0], factor, factorLow);
}
