/** The tables of the incomplete gamma and beta functions. */
import { arb, type Ball, ball, eulerGamma } from "../../arb/mod.ts";
import { generatedModule, type Output, powerOfTwo, table } from "../emit.ts";
import { fit } from "../fit.ts";
import { cut } from "../heads.ts";
import { binadePieces, fitPieces } from "../pieces.ts";

const DEGREE = 13;
const UNIFORM_TERMS = 32;

function logFactorialRows(): string {
  const { rows, error } = fitPieces(binadePieces(0, 6, 4).slice(1), {
    f: (z) => arb("acb_lgamma", z),
    degree: DEGREE,
    size: () => 1,
    tolerance: 2 ** -57,
  }, 2);
  return table(
    "LOG_GAMMA_ROWS",
    `log Γ on each quarter of a binade from 1.25 to 64, in powers of the distance from its centre, with an absolute error below ${
      powerOfTwo(error)
    }. The first two coefficients have a short head and a rest.`,
    rows.map(([c0, c0Low, c1, c1Low, ...rest]) => [
      ...cut(ball(c0).add(c0Low), [12]),
      ...cut(ball(c1).add(c1Low), [12]),
      ...rest,
    ]),
  );
}

function logFactorialSeries(): string {
  const { coefficients, error } = fit({
    f: (a) => arb("acb_lgamma", a.add(1)).div(a).add(eulerGamma()).div(a),
    from: 0,
    to: 0.25,
    degree: 12,
    tolerance: 2 ** -55,
  });
  const doc = `The p with log Γ(1 + a) = a(a·p(a) - γ) on [0, 1/4], within ${powerOfTwo(error)}.`;
  return table("LOG_GAMMA_NEAR_ONE", doc, coefficients);
}

/** Σ u[k]·v[n - k] for k from `first` to `last`. */
function convolve(u: Ball[], v: Ball[], n: number, first: number, last: number): Ball {
  return u.slice(first, last + 1).reduce((sum, c, i) => sum.add(c.mul(v[n - first - i])), ball(0));
}

/** With w = η·Σ g[n]·ηⁿ, the equation w·w' = η(1 + w) gives g, and η/w is its reciprocal. */
function uniformCoefficients(): Ball[] {
  const g = [ball(1)], reciprocal = [ball(1)];
  for (let n = 1; n <= UNIFORM_TERMS; n++) {
    g.push(g[n - 1].div(n + 2).sub(convolve(g, g, n, 1, n - 1).div(2)));
    reciprocal.push(convolve(g, reciprocal, n, 1, n).neg());
  }
  return reciprocal;
}

export default function generate(): Output[] {
  return [generatedModule("packages/gamma/_data/incomplete.ts", import.meta.url, [
    logFactorialRows(),
    logFactorialSeries(),
    table(
      "GAMMA_UNIFORM_SERIES",
      "The Taylor coefficients of η/w in η, where η²/2 = w - log(1 + w).",
      uniformCoefficients(),
    ),
  ])];
}
