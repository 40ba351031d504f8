/**
 * Embedded WebAssembly SIMD kernels, compiled at first use. For the sibling packages.
 *
 * @module
 */
export { type EmbeddedKernel, usesSimd } from "./kernel.ts";
