/**
 * The functions of `@specfun/trig-integrals` over whole arrays.
 *
 * @module
 */
export { usesSimd } from "@specfun/constants/internal/simd";
export * from "./exponential/batch.ts";
export * from "./fresnel/batch.ts";
export * from "./generalized/batch.ts";
export * from "./sine/batch.ts";
