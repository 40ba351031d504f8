/**
 * Sines, cosines and the reduction of angles: rounded, `…Extended` and `…Wide` to about 65 bits,
 * `…Precise` to about 100. Also π, log 2 and their kin as high and low parts.
 *
 * The `sinCos…` functions leave both results in {@linkcode circle}. Any other extended result is
 * returned as its high part, with the low part left in `low[0]`. Infinite angles give NaN.
 *
 * @module
 */
export {
  EULER,
  EULER_LOW,
  HALF_LOG_TWO_PI,
  HALF_LOG_TWO_PI_LOW,
  HALF_PI,
  HALF_PI_LOW,
  INVERSE_PI,
  INVERSE_PI_LOW,
  LN2,
  LN2_LOW,
  LOG_PI,
  LOG_PI_LOW,
  LOG_TWO_PI,
  LOG_TWO_PI_LOW,
  PI,
  PI_LOW,
  TWO_PI,
  TWO_PI_LOW,
} from "../_data/extended_constants.ts";
export { circle } from "./elementary/_sector.ts";
export {
  cosPiExtended,
  sinCosExtended,
  sinCosPiExtended,
  sinPi,
  sinPiExtended,
} from "./elementary/trig_extended.ts";
export { sinCos } from "./elementary/trig_plain.ts";
export { sinCosPiPrecise, sinCosPrecise } from "./elementary/trig_precise.ts";
export { quadrant, reduceHalfPi, sinCosWide } from "./elementary/trig_wide.ts";
