/**
 * Riemann, Hurwitz and Dirichlet functions, and harmonic numbers.
 *
 * @module
 */
export type { Complex } from "@specfun/constants/complex";
export * from "./harmonic/mod.ts";
export * from "./hurwitz/mod.ts";
export * from "./riemann/mod.ts";
