/**
 * Logarithms with double-double results: `…Extended` to about 66 bits, `…Precise` to about 100.
 *
 * Each returns the high part, which is the rounded value, and leaves the low part in `low[0]`.
 *
 * @module
 */
export { log1pExtended, logExtended, logSumExtended } from "./elementary/log_extended.ts";
export { log1pMinusXExtended } from "./elementary/log1p_minus_x.ts";
export { log1pPrecise, logPrecise } from "./elementary/log_precise.ts";
