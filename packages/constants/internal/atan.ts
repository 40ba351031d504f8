/**
 * The angle of a point as a double-double: `…Extended` to about 65 bits, `…Precise` to about 100.
 *
 * Each returns the high part, which is the rounded value, and leaves the low part in `low[0]`.
 *
 * @module
 */
export { atan2Extended, atan2SumExtended } from "./elementary/atan_extended.ts";
export { atan2Precise } from "./elementary/atan_precise.ts";
