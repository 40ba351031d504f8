/**
 * The angle of a point as a double-double, to about 65 bits.
 *
 * The high part, which is the rounded value, is returned, and the low part is left in `low[0]`.
 *
 * @module
 */
export { atan2Extended } from "./elementary/atan_extended.ts";
