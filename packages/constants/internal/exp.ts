/**
 * Exponentials of a double-double: rounded, `…Extended` to about 66 bits, `…Precise` to about 100.
 *
 * An extended result is returned as its high part, with the low part left in `low[0]`.
 *
 * @module
 */
export {
  expExponent,
  expExtended,
  expm1Extended,
  expQuick,
  expRounded,
  expScaledExtended,
  expTimes,
} from "./elementary/exp_extended.ts";
export { expm1Precise, expPrecise } from "./elementary/exp_precise.ts";
