/** Compares the fractions and the quadrature of `_incomplete.ts` with Arb, where that is able. */
import { arb, type Ball, ball, logUniform, oneOf, scoped, tighten, uniform } from "../mod.ts";
import { seeded } from "../random.ts";
import { betaByFraction, gammaByFraction, side } from "./_incomplete.ts";

const POINTS = 300, TOLERANCE = 2 ** -76;
const random = seeded("incomplete"),
  parameter = oneOf(logUniform(1e-4, 2000), uniform(2000, 3000)),
  score = uniform(-9, 9);

function difference(ours: () => Ball, arbs: () => Ball): number {
  return tighten(ours, 80).div(tighten(arbs, 80)).sub(1).abs().toNumber();
}

let worst = 0;
for (let i = 0; i < POINTS; i++) {
  const shapes = [parameter(random), parameter(random)], upper = random() < 0.5;
  const spread = (variance: number): number =>
    Math.exp(score(random) * Math.min(variance, 1) ** 0.5);
  const odds = shapes[0] / shapes[1] * spread(1 / shapes[0] + 1 / shapes[1]);
  scoped(() => {
    const [a, b, x, u] = [...shapes, shapes[0] * spread(1 / shapes[0]), odds / (1 + odds)].map(
      ball,
    );
    const v = ball(1).sub(u);
    const gamma = difference(
      () => side(gammaByFraction(a, x), upper),
      () => arb(upper ? "arb_hypgeom_gamma_upper" : "arb_hypgeom_gamma_lower", a, x, 1),
    );
    const beta = difference(
      () => side(betaByFraction(a, b, u, v), upper),
      () => arb("arb_hypgeom_beta_lower", ...(upper ? [b, a, v] : [a, b, u]), 1),
    );
    worst = Math.max(worst, gamma, beta);
  });
}
console.log(
  `${POINTS} points of each function: they differ by at most 2^${Math.log2(worst).toFixed(1)}`,
);
if (!(worst < TOLERANCE)) Deno.exit(1);
