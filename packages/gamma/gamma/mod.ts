export { factorial } from "./factorial.ts";
export { factorialExact } from "./factorial_exact.ts";
export { gamma } from "./gamma.ts";
export { gammaSign } from "./gamma_sign.ts";
export { logFactorial } from "./log_factorial.ts";
export { logGamma } from "./log_gamma.ts";
export { reciprocalGamma } from "./reciprocal_gamma.ts";
