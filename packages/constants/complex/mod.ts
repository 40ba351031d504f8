/**
 * Complex numbers as plain `{ re, im }` objects, and their text form.
 *
 * @module
 */
export { type Complex, complex } from "./complex.ts";
export { formatComplex } from "./format_complex.ts";
export { parseComplex } from "./parse_complex.ts";
