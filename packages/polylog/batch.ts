/**
 * Polylogarithms of whole arrays at once. Complex values are interleaved: re, im, re, im, …
 *
 * @module
 */
export { usesSimd } from "@specfun/constants/internal/simd";
export * from "./general/batch.ts";
export * from "./li/batch.ts";
export * from "./related/batch.ts";
