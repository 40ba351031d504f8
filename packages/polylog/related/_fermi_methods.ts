/**
 * The quick methods for the Fermi-Dirac integral F_j(x).
 *
 * @module
 */
import { highWord } from "@specfun/constants/internal/bits";
import { add, low, multiply } from "@specfun/constants/internal/double-double";
import { expRounded, expTimes } from "@specfun/constants/internal/exp";
import { logExtended } from "@specfun/constants/internal/log";
import { newRegister } from "@specfun/constants/internal/register";
import { logGammaExtended } from "@specfun/constants/internal/stirling";
import { sinPi } from "@specfun/constants/internal/trig";
import { ALTERNATING_WEIGHTS, HALF_ORDERS, PIECES, ROW_LENGTH } from "../_data/fermi_dirac.ts";
import { STEP_WEIGHTS } from "../_data/related.ts";
import { wholeEta } from "./_zeta_values.ts";

const TERMS = 22;
/** The bits of 4 that number its half binade. */
const FIRST_PIECE = 0x802;
/** Sommerfeld's series, which starts at 1/2, ends at a term below this. */
const NEGLIGIBLE = 2e-17;

const rows = HALF_ORDERS, coefficients = /* @__PURE__ */ new Float64Array(TERMS);
/** The order that `coefficients` belong to. */
const prepared = /* @__PURE__ */ newRegister({ j: NaN });

/** Σ (-1)^(k-1) e^(kx)/k^(j+1) for j ≥ -1 and x ≤ 0, with weights that make 22 terms enough. */
export function alternatingSeries(j: number, x: number): number {
  if (j !== prepared.j) prepare(j);
  const z = expRounded(x, 0);
  let sum = 0;
  for (let k = TERMS - 1; k >= 0; k--) sum = sum * z + coefficients[k];
  return z * sum;
}

function prepare(j: number): void {
  prepared.j = j;
  for (let k = 1; k <= TERMS; k++) {
    // Next to j = -1 the terms are far larger than their sum, so each is rounded only once.
    const log = logExtended(k), logLow = low[0];
    const exponent = multiply(add(-j, 0, -1, 0), low[0], log, logLow);
    coefficients[k - 1] = expTimes(exponent, low[0], ALTERNATING_WEIGHTS[k - 1], 0);
  }
}

/** For j = -1/2, 1/2, 3/2 or 5/2, and x from 0 to 44. */
export function halfOrder(j: number, x: number): number {
  // Just below 44, x + 4 may round up to the next piece.
  const piece = Math.min((highWord(x + 4) >> 19) - FIRST_PIECE, PIECES - 1);
  const row = ROW_LENGTH * (PIECES * ((j + 0.5) | 0) + piece), t = x - rows[row], square = t * t;
  let even = 0, odd = 0;
  for (let k = row + ROW_LENGTH - 1; k > row; k -= 2) {
    odd = odd * square + rows[k];
    even = even * square + rows[k - 1];
  }
  return even + t * odd;
}

/**
 * F_j(x) = 2 Σ η(j + 1 - m) x^m/m! + (-1)^j F_j(-x) for whole j from -1 to 35, where j - m is odd.
 */
export function wholeOrder(j: number, x: number): number {
  const n = (j + 1) | 0, square = x * x;
  let sum = 0;
  for (let m = n; m >= 0; m -= 2) sum = wholeEta(n - m) + square * STEP_WEIGHTS[m] * sum;
  const mirrored = alternatingSeries(j, -x);
  return n % 2 === 0 ? 2 * sum - mirrored : 2 * x * sum + mirrored;
}

/**
 * Sommerfeld's asymptotic series 2 Σ η(2k) x^(s-2k)/Γ(s + 1 - 2k) with s = j + 1, for an x so large
 * that its terms fall below rounding, and an s that is no negative whole number.
 */
export function sommerfeld(j: number, x: number): number {
  const inverse = 1 / x;
  let sum = 0, term = 1;
  for (let k = 2; Math.abs(term) > NEGLIGIBLE; k += 2) {
    term *= ((j - (k - 3)) * inverse) * ((j - (k - 2)) * inverse);
    sum += wholeEta(k) * term;
  }
  const s = add(j, 0, 1, 0), sLow = low[0];
  const logPower = multiply(logExtended(x), low[0], s, sLow), logPowerLow = low[0];
  const isReflected = j < -1.5;
  const logWeight = isReflected
    ? logGammaExtended(-s, -sLow)
    : -logGammaExtended(add(j, 0, 2, 0), low[0]);
  const exponent = add(logPower, logPowerLow, logWeight, isReflected ? low[0] : -low[0]);
  const exponentLow = low[0], factor = isReflected ? sinPi(j) / Math.PI : 1;
  return expTimes(exponent, exponentLow, factor * (1 + 2 * sum), 0);
}
