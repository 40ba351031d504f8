/**
 * Gamma, polygamma and beta functions, their incomplete forms, and the error functions.
 *
 * @module
 */
export type { Complex } from "@specfun/constants/complex";
export * from "./beta/mod.ts";
export * from "./erf/mod.ts";
export * from "./gamma/mod.ts";
export * from "./incomplete/mod.ts";
export * from "./psi/mod.ts";
