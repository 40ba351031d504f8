/** Near-minimax polynomial and rational fits: Remez's exchange on a Chebyshev grid, in Arb. */
import { type Ball, ball, scoped, tighten } from "../arb/mod.ts";

/** What to fit. */
export interface Problem {
  /** The function. It is never sampled at the ends, so removable singularities may lie there. */
  f: (x: Ball) => Ball;
  from: number;
  to: number;
  degree: number;
  /** Makes the fit rational. The denominator's constant term is 1. */
  denominatorDegree?: number;
  /** The fit is in powers of x - `centre`. The default is 0. */
  centre?: number;
  /** The size against which the error at x counts. The default, |f(x)|, gives relative error. */
  size?: (x: Ball, value: Ball) => Ball | number;
  /** The fit throws if its error is larger, so that no edit can spoil a table unseen. */
  tolerance: number;
}

/** A fit, constant terms first. */
export interface Fit {
  coefficients: Ball[];
  denominator: Ball[];
  /** The worst error on the grid, before the coefficients are rounded to doubles. */
  error: number;
}

interface Sample {
  t: Ball;
  value: Ball;
  size: Ball;
}

const SAMPLES_PER_NODE = 12;
const MOST_EXCHANGES = 16;
/** An exchange is done when the worst error is within this factor of the least extremum. */
const LEVEL_ENOUGH = 1.05;

/** Σ coefficients[k]·t^k. */
export function evaluate(coefficients: Ball[], t: Ball): Ball {
  return coefficients.reduceRight((sum, c) => sum.mul(t).add(c));
}

/** Fits `problem`, and throws if the tolerance is missed. */
export function fit(problem: Problem): Fit {
  const { degree, denominatorDegree = 0, from, to, tolerance } = problem;
  const nodeCount = degree + denominatorDegree + 2;
  const samples = sample(problem, (nodeCount - 1) * SAMPLES_PER_NODE + 1);
  let nodes = Array.from({ length: nodeCount }, (_, i) => i * SAMPLES_PER_NODE);
  let denominator = [ball(1)];
  let best: Fit = { coefficients: [], denominator, error: Infinity };

  for (let i = 0; i < MOST_EXCHANGES; i++) {
    const unknowns = solve(nodes.map((n, k) => equation(problem, samples[n], denominator, k)));
    const coefficients = unknowns.slice(0, degree + 1);
    denominator = [ball(1), ...unknowns.slice(degree + 1, -1)];
    const errors = samples.map(({ t, value, size }) =>
      scoped(() =>
        evaluate(coefficients, t).div(evaluate(denominator, t)).sub(value).div(size).toNumber()
      )
    );
    const error = Math.max(...errors.map(Math.abs));
    if (error < best.error && keepsSign(denominator, samples)) {
      best = { coefficients, denominator, error };
    }
    nodes = alternatingExtrema(errors, nodeCount);
    if (nodes.length < nodeCount) break;
    if (nodes.every((n) => Math.abs(errors[n]) * LEVEL_ENOUGH >= error)) break;
  }
  if (best.error <= tolerance) return best;
  const [got, wanted] = [best.error, tolerance].map((e) => `2^${Math.log2(e).toFixed(1)}`);
  throw new Error(`Degree ${degree} on [${from}, ${to}] reaches ${got}, not ${wanted}`);
}

function sample({ f, from, to, centre = 0, size }: Problem, count: number): Sample[] {
  return Array.from({ length: count }, (_, i) => {
    // The uneven offset keeps every sample off the ends and off the middle.
    const angle = Math.PI * (i + 0.25) / (count - 0.25);
    const x = ball(to).sub(from).mul(ball(angle / 2).sin().pow(2)).add(from).midpoint();
    const value = tighten(() => f(x)).real().midpoint();
    return { t: x.sub(centre), value, size: ball(size?.(x, value) ?? value).abs().midpoint() };
  });
}

/** The row of p(t) - f·q(t) = ±E·size·q(t), with the last round's q on the right. */
function equation(problem: Problem, at: Sample, lastDenominator: Ball[], index: number): Ball[] {
  const { t, value, size } = at;
  const row = Array.from({ length: problem.degree + 1 }, (_, k) => t.pow(k));
  for (let k = 1; k <= (problem.denominatorDegree ?? 0); k++) row.push(t.pow(k).mul(value).neg());
  return [...row, size.mul(evaluate(lastDenominator, t)).mul(index % 2 ? 1 : -1), value];
}

/** Gauss-Jordan elimination with partial pivoting. Each row ends with its right-hand side. */
function solve(rows: Ball[][]): Ball[] {
  for (let k = 0; k < rows.length; k++) {
    for (let i = k + 1; i < rows.length; i++) {
      if (rows[k][k].abs().isBelow(rows[i][k].abs())) [rows[k], rows[i]] = [rows[i], rows[k]];
    }
    const pivot = rows[k].map((entry, j) => j < k ? entry : entry.div(rows[k][k]).midpoint());
    rows = rows.map((row, i) =>
      i === k ? pivot : row.map((x, j) => j <= k ? x : x.sub(pivot[j].mul(row[k])).midpoint())
    );
  }
  return rows.map((row) => row.at(-1)!);
}

function keepsSign(denominator: Ball[], samples: Sample[]): boolean {
  const signs = samples.map(({ t }) => scoped(() => evaluate(denominator, t).isBelow(0)));
  return signs.every((sign) => sign === signs[0]);
}

/** The peak of each run of one sign, trimmed at the weaker end to at most `count`. */
function alternatingExtrema(errors: number[], count: number): number[] {
  const peaks = [0];
  errors.forEach((error, i) => {
    const peak = errors[peaks.at(-1)!];
    if (error < 0 !== peak < 0) peaks.push(i);
    else if (Math.abs(error) > Math.abs(peak)) peaks[peaks.length - 1] = i;
  });
  while (peaks.length > count) {
    if (Math.abs(errors[peaks[0]]) < Math.abs(errors[peaks.at(-1)!])) peaks.shift();
    else peaks.pop();
  }
  return peaks;
}
