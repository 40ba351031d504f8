/**
 * Sine, cosine, exponential and Fresnel integrals.
 *
 * @module
 */
export type { Complex } from "@specfun/constants/complex";
export * from "./exponential/mod.ts";
export * from "./fresnel/mod.ts";
export * from "./generalized/mod.ts";
export * from "./sine/mod.ts";
