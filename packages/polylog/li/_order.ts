/**
 * What tells Li2, Li3 and Li4 apart, which share their kernels. `scripts/generate/polylog/li.ts`
 * writes one of these for each.
 */
export interface Order {
  /** The order n. */
  readonly n: 2 | 3 | 4;
  /** What `inMu[0]` lacks of ζ(n). */
  readonly zetaLow: number;
  /** The one zero x₀ of Re Li_n beyond 1. */
  readonly zero: number;
  /** What `zero` lacks of x₀. */
  readonly zeroLow: number;

  /** Li_n(z)/z in powers of z, for |z| ≤ 2/5. */
  readonly inZ: Float64Array;
  /** Li_n(z)/u in powers of u = -log(1 - z), for |u| ≤ 1.66. */
  readonly inU: Float64Array;
  /** Li_n(z) + μ^(n-1) log(-μ)/(n-1)! in powers of μ = log z, for |μ| ≤ 1.66. */
  readonly inMu: Float64Array;

  /** Rows (see `_row.ts`) for Li_n(x)/x: four to each binade of 1 - x, from 1/16 to 8. */
  readonly ratio: Float64Array;
  /** One row for Re Li_n(x)/(x - x₀), within a sixteenth of x₀. */
  readonly slope: Float64Array;
  /**
   * Li_n(x) + (-1)^n Li_n(1/x) for x < 0, which with L = log|x| is k(L² - a), k(L² - a)L or
   * k(L² - a)(L² - b): each of k, a and b as a multiple of 2^-10 and a rest.
   */
  readonly inversionNegative: Float64Array;
  /** The real part of the same for x > 1. */
  readonly inversionPositive: Float64Array;
}
