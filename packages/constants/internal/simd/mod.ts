/**
 * Embedded WebAssembly SIMD kernels, compiled at first use. For the sibling packages.
 *
 * @module
 */
export { type EmbeddedKernel, type Kernel, loadKernel, usesSimd } from "./kernel.ts";
