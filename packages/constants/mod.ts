/**
 * Mathematical constants, Bernoulli, Euler and Stieltjes numbers, Horner's rule, and the `Complex`
 * type that every `@specfun` package shares.
 *
 * @module
 */
export * from "./_data/named.ts";
export { bernoulli } from "./bernoulli/bernoulli.ts";
export { bernoulliExact } from "./bernoulli/bernoulli_exact.ts";
export { bernoulliPolynomial } from "./bernoulli/bernoulli_polynomial.ts";
export { eulerNumber } from "./bernoulli/euler_number.ts";
export { type Complex, complex, formatComplex, parseComplex } from "./complex/mod.ts";
export { horner } from "./horner.ts";
export { stieltjes } from "./stieltjes.ts";
