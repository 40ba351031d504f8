/** The series of Li_n in u = -log(1 - z) and in μ = log z, for the scalar code and the kernels. */
import { type Ball, ball } from "../../arb/mod.ts";
import { bernoulli, factorial, sum, terms, wholeZeta } from "../sequences.ts";

/** Li_n/u in powers of u, from Li_1 = u and dLi_n/du = (Li_(n-1)/u)·u/(e^u - 1). */
export function seriesInU(n: number, count: number): Ball[] {
  if (n === 1) return terms(count, (k) => ball(k === 0 ? 1 : 0));
  const lower = seriesInU(n - 1, count);
  const factor = terms(count, (k) => bernoulli(k).div(factorial(k)));
  return terms(count, (k) => sum(terms(k + 1, (j) => lower[j].mul(factor[k - j]))).div(k + 1));
}

/** Σ ζ(n - k) μ^k/k!, with the harmonic number H_(n-1) in place of the pole. */
export function seriesInMu(n: number, count: number): Ball[] {
  const harmonic = sum(terms(n - 1, (k) => ball(k + 1).inv()));
  return terms(count, (k) => (k === n - 1 ? harmonic : wholeZeta(n - k)).div(factorial(k)));
}
