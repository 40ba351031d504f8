/** Compares the fractions and the quadrature of `_incomplete.ts` with certified values. */
import { arb, type Ball, ball, logUniform, scoped, tighten, uniform, whole } from "../mod.ts";
import { seeded } from "../random.ts";
import { betaByFraction, gammaByFraction, side, type Tail } from "./_incomplete.ts";

const POINTS = 400, BITS = 80, TOLERANCE = 2 ** -76;
const random = seeded("incomplete"), score = uniform(-5, 5);

/** A factor of a few deviations. */
function spread(variance: number): number {
  return Math.exp(score(random) * Math.sqrt(Math.min(variance, 0.25)));
}

/** I(a, b, x) for whole a and b, where Arb's own is slow: a sum of binomial terms. */
function binomialTail(a: number, b: number, x: Ball): Ball {
  const n = a + b - 1, odds = ball(1).sub(x).div(x);
  let term = x.pow(n), sum = term;
  for (let j = n; j > a; j--) sum = sum.add(term = term.mul(odds).mul(j).div(n - j + 1));
  return sum;
}

/** Q(a, x) for a whole a, likewise: a sum of Poisson terms. */
function poissonTail(a: number, x: Ball): Tail {
  let term = x.neg().exp(), value = term;
  for (let k = 1; k < a; k++) value = value.add(term = term.mul(x).div(k));
  return { isUpper: true, value, density: term.mul(x) };
}

function difference(ours: () => Ball, certified: () => Ball): number {
  return scoped(() => tighten(ours, BITS).div(tighten(certified, BITS)).sub(1).abs().toNumber());
}

let worst = 0;
for (let i = 0; i < POINTS; i++) {
  const isNarrow = i % 10 === 0, parameter = isNarrow ? whole(2001, 4000) : logUniform(1e-4, 200);
  const [p, q] = [parameter(random), parameter(random)], upper = random() < 0.5;
  const odds = p / q * spread(1 / p + 1 / q);
  const [a, b, x, u] = [p, q, p * spread(1 / p), odds / (1 + odds)].map(ball), v = ball(1).sub(u);
  const gamma = difference(
    () => side(gammaByFraction(a, x), upper),
    () =>
      isNarrow
        ? side(poissonTail(p, x), upper)
        : arb(upper ? "arb_hypgeom_gamma_upper" : "arb_hypgeom_gamma_lower", a, x, 1),
  );
  const beta = difference(() => side(betaByFraction(a, b, u, v), upper), () => {
    const isUpper = !isNarrow && v.isBelow(u);
    const value = isNarrow
      ? binomialTail(p, q, u)
      : arb("arb_hypgeom_beta_lower", ...(isUpper ? [b, a, v] : [a, b, u]), 1);
    return isUpper === upper ? value : ball(1).sub(value);
  });
  worst = Math.max(worst, gamma, beta);
}
console.log(`At ${POINTS} points each, they differ by at most 2^${Math.log2(worst).toFixed(1)}`);
if (!(worst < TOLERANCE)) Deno.exit(1);
