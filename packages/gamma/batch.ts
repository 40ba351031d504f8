/**
 * The functions of `@specfun/gamma` over whole arrays.
 *
 * @module
 */
export { usesSimd } from "@specfun/constants/internal/simd";
export * from "./beta/batch.ts";
export * from "./erf/batch.ts";
export * from "./gamma/batch.ts";
export * from "./incomplete/batch.ts";
export * from "./psi/batch.ts";
