/**
 * The functions from which logarithms of gamma quotients are built, at two precisions.
 *
 * @module
 */
import {
  log1pExtended,
  log1pPrecise,
  logPrecise,
  logSumExtended,
} from "@specfun/constants/internal/log";
import {
  logGammaExtended,
  logGammaPrecise,
  STIRLING_FROM,
  STIRLING_SERIES,
  stirlingCorrection,
} from "@specfun/constants/internal/stirling";
import { circle, sinCosPiPrecise, sinPiExtended } from "@specfun/constants/internal/trig";
import { Wide } from "./_wide.ts";

/** Each function turns its argument into its result, and returns it. */
export interface Tier {
  /** The least argument of `correction`. */
  stirlingFrom: number;
  log(x: Wide): Wide;
  log1p(x: Wide): Wide;
  logGamma(x: Wide): Wide;
  sinPi(x: Wide): Wide;
  /** What Stirling's formula lacks of log Γ(x). */
  correction(x: Wide): Wide;
}

/** Gives a logarithm of up to 1000 with an absolute error of about 2^-55. */
export const EXTENDED: Tier = {
  stirlingFrom: STIRLING_FROM,
  log: (x) => x.take(logSumExtended(x.high, x.low)),
  log1p: (x) => x.take(log1pExtended(x.high, x.low)),
  logGamma: (x) => x.take(logGammaExtended(x.high, x.low)),
  sinPi: (x) => x.take(sinPiExtended(x.high, x.low)),
  correction: (x) => x.set(stirlingCorrection(x.high), 0),
};

/** A logarithm that is smaller than this needs {@linkcode PRECISE} for its last digits. */
export const PRECISE_BELOW = 0.03125;

/** Gives a small logarithm with an absolute error of about 2^-97. */
export const PRECISE: Tier = {
  stirlingFrom: 30,
  log: (x) => x.take(logPrecise(x.high, x.low)),
  log1p: (x) => x.take(log1pPrecise(x.high, x.low)),
  logGamma: (x) => x.take(logGammaPrecise(x.high, x.low)),
  sinPi(x: Wide): Wide {
    sinCosPiPrecise(x.high, x.low);
    return x.set(circle.sin, circle.sinLow);
  },
  correction: preciseCorrection,
};

const inverse = /* @__PURE__ */ new Wide(), square = /* @__PURE__ */ new Wide();
const coefficient = /* @__PURE__ */ new Wide(), denominator = /* @__PURE__ */ new Wide();

/** So many coefficients need a low part, and they are all reciprocals of whole numbers. */
const WIDE_TERMS = 4;

function preciseCorrection(x: Wide): Wide {
  square.copy(inverse.set(1, 0).divide(x)).multiply(inverse);
  x.set(0, 0);
  for (let k = STIRLING_SERIES.length - 1; k >= 0; k--) {
    const c = STIRLING_SERIES[k];
    if (k < WIDE_TERMS) coefficient.set(1, 0).divide(denominator.set(Math.round(1 / c), 0));
    else coefficient.set(c, 0);
    x.multiply(square).add(1, coefficient);
  }
  return x.multiply(inverse);
}
