/**
 * The digamma function ψ: real to about 57 bits, complex to a few ε, and precise to about 100 bits.
 *
 * The real part of an argument is a double-double, so that ψ(1 + x) and ψ(1 - s) lose nothing to
 * the sum. Errors are absolute where ψ is small, except next to its positive zero: ψ(1 + x) + γ
 * needs a series of its own for |x| < 1/4.
 *
 * @module
 */
export { complexDigamma } from "./psi/complex.ts";
export { digammaPrecise } from "./psi/precise.ts";
export { digammaExtended } from "./psi/real.ts";
