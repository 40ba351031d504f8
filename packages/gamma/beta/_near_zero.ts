/**
 * log C(u + v, u) where it vanishes with u or v, and the logarithms of its factorials cancel.
 *
 * @module
 */
import { LOG_FACTORIAL_SERIES } from "../_data/beta.ts";

/** The greatest |u| and |v| of {@linkcode logBinomialOfSmall}. */
export const SERIES_UP_TO = 0.03125;

/** Σ (-1)^j ζ(j)/j·((u + v)^j - u^j - v^j), with the factor uv taken out of every term. */
export function logBinomialOfSmall(u: number, v: number): number {
  let sum = 0, mixed = 2, uPower = u, vPower = v;
  for (let j = 1; j < LOG_FACTORIAL_SERIES.length; j++) {
    mixed = (u + v) * mixed + (uPower + vPower);
    sum += LOG_FACTORIAL_SERIES[j] * mixed;
    uPower *= u;
    vPower *= v;
  }
  return (2 * LOG_FACTORIAL_SERIES[0] + sum) * u * v;
}
