export { generalizedHarmonic } from "./generalized_harmonic.ts";
export { harmonic } from "./harmonic.ts";
