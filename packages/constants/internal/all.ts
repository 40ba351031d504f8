/**
 * Every internal subpath at once. The families' tarballs import this in their place, because Node
 * spends longer finding a small module than running it.
 *
 * @module
 */
export * from "./arguments.ts";
export * from "./atan.ts";
export * from "./batch/mod.ts";
export * from "./bits.ts";
export * from "./complex.ts";
export * from "./digamma.ts";
export * from "./double_double.ts";
export * from "./euler_maclaurin.ts";
export * from "./exp.ts";
export * from "./log.ts";
export * from "./register.ts";
export * from "./simd/mod.ts";
export * from "./stirling.ts";
export * from "./trig.ts";
