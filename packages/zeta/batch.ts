/**
 * The functions of `@specfun/zeta` over whole arrays.
 *
 * @module
 */
export { usesSimd } from "@specfun/constants/internal/simd";
export * from "./harmonic/batch.ts";
export * from "./hurwitz/batch.ts";
export * from "./riemann/batch.ts";
