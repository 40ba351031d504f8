/**
 * Sines, cosines and the reduction of angles: rounded, `…Extended` and `…Wide` to about 65 bits,
 * `…Precise` to about 100. Also π, log 2 and their kin as high and low parts.
 *
 * The `sinCos…` functions leave both results in {@linkcode circle}. Any other extended result is
 * returned as its high part, with the low part left in `low[0]`. Infinite angles give NaN.
 *
 * @module
 */
export * from "../_data/extended_constants.ts";
export { type Circle, circle } from "./elementary/_sector.ts";
export {
  cosPi,
  cosPiExtended,
  sinCosExtended,
  sinCosPiExtended,
  sinPi,
  sinPiExtended,
} from "./elementary/trig_extended.ts";
export { sinCos } from "./elementary/trig_plain.ts";
export { sinCosPiPrecise, sinCosPrecise } from "./elementary/trig_precise.ts";
export { quadrant, reduceHalfPi, reduceTwoPi, sinCosWide } from "./elementary/trig_wide.ts";
