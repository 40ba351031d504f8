/** Compares the fractions and the quadrature of `_incomplete.ts` with Arb, where that is able. */
import {
  arb,
  type Ball,
  ball,
  type Draw,
  logUniform,
  scoped,
  tighten,
  uniform,
  whole,
} from "../mod.ts";
import { seeded } from "../random.ts";
import { betaByFraction, gammaByFraction, side } from "./_incomplete.ts";

const POINTS = 1000, TOLERANCE = 2 ** -76;
const random = seeded("incomplete"), score = uniform(-5, 5);

/** Every twentieth point is narrow enough for quadrature. There Arb is quick only for whole numbers. */
const parameter = (i: number): Draw => i % 20 === 0 ? whole(2001, 4000) : logUniform(1e-4, 400);

function difference(ours: () => Ball, arbs: () => Ball): number {
  return tighten(ours, 80).div(tighten(arbs, 80)).sub(1).abs().toNumber();
}

let worst = 0;
for (let i = 0; i < POINTS; i++) {
  const shapes = [parameter(i)(random), parameter(i)(random)], upper = random() < 0.5;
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
