/**
 * The three precisions. Exponents are double-doubles in all of them, because a power loses as many
 * bits as its exponent has before the point.
 *
 * @module
 */
import {
  complexLogSumExtended,
  type ComplexPrecise,
  complexResult,
} from "@specfun/constants/internal/complex";
import {
  complexLogGammaExtended,
  complexLogGammaPrecise,
} from "@specfun/constants/internal/stirling";

/** What depends on the precision alone. */
export interface Precision {
  /** The relative error of one complex operation. */
  readonly unit: number;
  /** The relative error of an exponent, in units. */
  readonly exponentError: number;
  /** Enough terms are summed for a result that is this part of their sizes. */
  readonly slack: number;
  /** Turns z into log z. */
  log(z: ComplexPrecise): ComplexPrecise;
  /** Turns z, with Re z > 0, into log Γ(z). */
  logGamma(z: ComplexPrecise): ComplexPrecise;
}

function extendedLog(z: ComplexPrecise): ComplexPrecise {
  complexLogSumExtended(z.re, z.reLow, z.im, z.imLow);
  return z.copy(complexResult);
}

function extendedLogGamma(z: ComplexPrecise): ComplexPrecise {
  complexLogGammaExtended(z.re, z.reLow, z.im, z.imLow);
  return z.copy(complexResult);
}

/** Doubles: a unit of 2^-52, and exponents to 2^-63. */
export const DOUBLE: Precision = {
  unit: 2.220446049250313e-16,
  exponentError: 0.00048828125,
  slack: 1,
  log: extendedLog,
  logGamma: extendedLogGamma,
};

/** Double-doubles with the quick elementary functions: a unit of 2^-63. */
export const EXTENDED: Precision = {
  unit: 1.0842021724855044e-19,
  exponentError: 0.5,
  slack: 0.004,
  log: extendedLog,
  logGamma: extendedLogGamma,
};

/** Double-doubles throughout: a unit of 2^-101. */
export const DOUBLE_DOUBLE: Precision = {
  unit: 3.944304526105059e-31,
  exponentError: 1,
  slack: 1e-7,
  log: (z) => z.log(),
  logGamma: complexLogGammaPrecise,
};
