/**
 * The two Dirichlet series that the complex functions come down to, and where their sums work.
 *
 * @module
 */
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import { LOG_TWO_PI, LOG_TWO_PI_LOW } from "@specfun/constants/internal/trig";
import { LOG_HALF_PI, LOG_HALF_PI_LOW } from "../_data/constants.ts";

/** ζ or β. */
export interface Series {
  /** The bases are 1, 1 + step, and so on. Where it is 2, the signs alternate. */
  step: 1 | 2;
  /** The reflection formula has the factor Γ(s)/base^s. */
  logBase: number;
  logBaseLow: number;
}

/** ζ(s) = 1 + 2^-s + 3^-s + … */
export const RIEMANN: Series = { step: 1, logBase: LOG_TWO_PI, logBaseLow: LOG_TWO_PI_LOW };

/** β(s) = 1 - 3^-s + 5^-s - … */
export const DIRICHLET: Series = { step: 2, logBase: LOG_HALF_PI, logBaseLow: LOG_HALF_PI_LOW };

/** The argument σ + it of a sum, with t > 0. Only σ has a low part. */
export const point: ComplexPrecise = /* @__PURE__ */ new ComplexPrecise();

/** The sum. */
export const sum: ComplexPrecise = /* @__PURE__ */ new ComplexPrecise();

/** Its derivative, where asked for. */
export const derivative: ComplexPrecise = /* @__PURE__ */ new ComplexPrecise();
