export { beta } from "./beta.ts";
export { binomial } from "./binomial.ts";
export { binomialExact } from "./binomial_exact.ts";
export { logBeta } from "./log_beta.ts";
export { logBinomial } from "./log_binomial.ts";
export { pochhammer } from "./pochhammer.ts";
