/**
 * The Hurwitz sum ζ(s, a) = Σ (k + a)^-s over k ≥ 0, by the Euler-Maclaurin formula: the first
 * terms are added one by one, and those from w = a + N on are
 *
 * w^-s·(w/(s - 1) + 1/2 + Σ B(2j)/(2j)!·s(s + 1)…(s + 2j - 2)/w^(2j - 1)).
 *
 * The functions here take a real s > 1 and work in doubles; the scaled ones give a^s·ζ(s, a).
 * {@linkcode HurwitzSum} takes any complex s and a, in double-double.
 *
 * @module
 */
export { BERNOULLI_WEIGHTS, BERNOULLI_WEIGHTS_LOW } from "../_data/euler_maclaurin.ts";
export { HurwitzSum } from "./hurwitz/precise.ts";
export { complexScaledHurwitz } from "./hurwitz/scaled_complex.ts";
export { bernoulliSeries, realModerateHurwitz, realScaledHurwitz } from "./hurwitz/real.ts";
