/** Whole numbers in order, and the sequences from which series are built. */
import { arb, type Ball, ball, eulerGamma } from "../arb/mod.ts";

/** The whole numbers from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** The first `count` values of `term`, from k = 0. */
export function terms<T>(count: number, term: (k: number) => T): T[] {
  return range(0, count - 1).map((k) => term(k));
}

/** The sum of `values`. */
export function sum(values: Ball[]): Ball {
  return values.reduce((total, value) => total.add(value), ball(0));
}

/** k!. */
export function factorial(k: number): Ball {
  return arb("arb_fac_ui", k);
}

/** The Bernoulli number B(k). */
export function bernoulli(k: number): Ball {
  return arb("arb_bernoulli_ui", k);
}

/** ζ(m). */
export function wholeZeta(m: number): Ball {
  return arb("acb_zeta", ball(m));
}

/** Γ(1 - x)^`power` = exp(power·(γx + Σ ζ(k) x^k/k)) in powers of x, up to x^`degree`. */
export function gammaPowerSeries(power: 1 | -1, degree: number): Ball[] {
  const series = [ball(1)];
  for (let n = 1; n <= degree; n++) {
    const products = range(1, n)
      .map((k) => (k === 1 ? eulerGamma() : wholeZeta(k)).mul(series[n - k]));
    series.push(sum(products).div(power * n));
  }
  return series;
}
