import { betaInc, invBetaInc } from "../../../packages/gamma/incomplete/mod.ts";
import {
  type Ball,
  ball,
  BOUND,
  type Declaration,
  type Draw,
  logUniform,
  near,
  oneOf,
  type Source,
  take,
  uniform,
  whole,
} from "../mod.ts";
import { betaByFraction, regularizedBeta } from "./_incomplete.ts";
import {
  anySize,
  fraction,
  halves,
  inside,
  nearOne,
  score,
  seamParameter,
} from "./_incomplete_draws.ts";
import { ROUNDS_TO_ONE, solve, UNDERFLOW } from "./_incomplete_root.ts";

type Third = (a: number, b: number, u: number) => number;

/** Two parameters in either order, and a third argument that depends on them. */
function triple(first: Source, second: Source, third: Third, u: Source): Draw<number[]> {
  return (random) => {
    const [a, b] = (random() < 0.5 ? [first, second] : [second, first]).map((s) => take(s, random));
    return [a, b, inside(third(a, b, take(u, random)))];
  };
}

const given: Third = (_a, _b, u) => u;

/** The x that lies z deviations from the mean, in log(x/(1 - x)). */
const deviations: Third = (a, b, z) => 1 / (1 + b / a * Math.exp(-z * Math.sqrt(1 / a + 1 / b)));

/** The x at u/(the larger parameter) from the end to which that pushes the distribution. */
const scaled: Third = (a, b, u) => a < b ? u / b : 1 - u / a;

/** The x at which a - (a + b)x is u·ab/(a + b). */
const offMean: Third = (a, b, u) => a / (a + b) * (1 - u * b / (a + b));

const tiny = oneOf(logUniform(5e-324, 1e-290), logUniform(1e-300, 1e-3), logUniform(1e-20, 1e-3));
const huge = oneOf(logUniform(1e3, 1e18), logUniform(1e18, 1.7e308), logUniform(1e290, 1.7e308));

/** Huge parameters whose mean is exactly a double. */
const exactMean: Draw<number[]> = (random) => {
  const total = 2 ** whole(60, 1023)(random), x = whole(1, 2 ** 20 - 1)(random) / 2 ** 20;
  return [2 * x * total, 2 * (1 - x) * total, x];
};

const regions = {
  "a and b to 30": [uniform(0, 30), uniform(0, 30), uniform(0, 1)],
  "a and b to 2": [uniform(0, 2), uniform(0, 2), uniform(0, 1)],
  "a and b to 100, both tails": [logUniform(0.01, 100), logUniform(0.01, 100), fraction],
  "whole and half-whole a and b": [halves, halves, uniform(0, 1)],
  "a and b to 100, x near the mean": triple(
    uniform(1, 100),
    uniform(1, 100),
    deviations,
    uniform(-1, 1),
  ),
  "a and b from 62.5 to 5000": triple(
    logUniform(62.5, 5000),
    logUniform(62.5, 5000),
    deviations,
    score,
  ),
  "a and b from 1000 to 1e36": triple(
    logUniform(1e3, 1e36),
    logUniform(1e3, 1e36),
    deviations,
    score,
  ),
  "huge a and b, x at the mean": exactMean,
  "one to 62.5, the other larger": triple(
    uniform(1, 62.5),
    oneOf(logUniform(62.5, 1e4), huge),
    deviations,
    score,
  ),
  "one from 62.5 to 1e30, the other huge": triple(logUniform(62.5, 1e30), huge, deviations, score),
  "one below 2, the other from 2 on": triple(
    oneOf(uniform(0, 2), tiny),
    oneOf(logUniform(2, 1e3), huge),
    scaled,
    oneOf(uniform(0, 2), logUniform(1e-6, 750)),
  ),
  "one tiny, the other to 30": triple(
    tiny,
    logUniform(1e-3, 30),
    given,
    oneOf(uniform(0, 1), fraction),
  ),
  "both tiny": [tiny, tiny, fraction],
  "next to the seams in a and b": triple(
    seamParameter,
    oneOf(seamParameter, logUniform(0.1, 100)),
    deviations,
    uniform(-3, 3),
  ),
  "one from 0.5 to 1, x near the mean": triple(
    uniform(0.5, 1),
    logUniform(0.1, 1e4),
    deviations,
    oneOf(uniform(-1, 1), near(0)),
  ),
  "next to x = 1/2": triple(logUniform(1e-3, 1), uniform(0, 3), given, near(0.5)),
  "next to bx = 1": triple(logUniform(1e-3, 1), logUniform(2, 1e6), scaled, near(1)),
  "next to the edges of the band": triple(
    logUniform(62.5, 1e4),
    logUniform(62.5, 1e6),
    offMean,
    near(oneOf(-0.4, 0.4)),
  ),
  "any sizes": [anySize, anySize, fraction],
};

function inverse(a: Ball, b: Ball, p: Ball): Ball {
  const x = invBetaInc(a.toNumber(), b.toNumber(), p.toNumber());
  const logistic = (t: Ball): Ball => t.neg().exp().add(1).inv();
  const start = x === 0 ? UNDERFLOW : x === 1 ? ROUNDS_TO_ONE : ball(x).div(ball(1).sub(x)).log();
  const tailAt = (t: Ball) =>
    betaByFraction(a, b, logistic(t).midpoint(), logistic(t.neg()).midpoint());
  return logistic(solve(tailAt, p, false, ball(start), ROUNDS_TO_ONE));
}

/** For small parameters nearly every p has the root 0 or 1, so these draw the root. */
const reachable = (third: Third): Third => (a, b, u) => betaInc(a, b, inside(third(a, b, u)));
const small = (draw: Draw<number[]>) => ({ draw, bound: BOUND.D });

const standard = { form: "real", bound: BOUND.B } as const;

export default [
  {
    name: "betaInc",
    ...standard,
    reference: (a, b, x) => regularizedBeta(a, b, x, false),
    regions,
  },
  {
    name: "betaIncComplement",
    ...standard,
    reference: (a, b, x) => regularizedBeta(a, b, x, true),
    regions,
  },
  {
    name: "invBetaInc",
    ...standard,
    reference: inverse,
    regions: {
      "a and b from 0.1 to 30": [uniform(0.1, 30), uniform(0.1, 30), uniform(0, 1)],
      "one from 0.5 to 1.5, in the bulk": triple(
        uniform(0.5, 1.5),
        logUniform(0.5, 1e4),
        given,
        uniform(0.2, 0.8),
      ),
      "a and b from 0.1 to 2": [logUniform(0.1, 2), logUniform(0.1, 2), uniform(0, 1)],
      "a and b from 0.1 to 2000, both tails": [
        logUniform(0.1, 2000),
        logUniform(0.1, 2000),
        fraction,
      ],
      "a and b from 1000 to 1e20": [logUniform(1e3, 1e20), logUniform(1e3, 1e20), fraction],
      "one from 0.1 to 1000, the other huge": triple(logUniform(0.1, 1e3), huge, given, fraction),
      "both huge": [huge, huge, fraction],
      "subnormal p, and p next to 1": [
        logUniform(0.1, 1e6),
        logUniform(0.1, 1e6),
        oneOf(logUniform(5e-324, 3e-308), nearOne),
      ],
      "a and b from 1e-5 to 0.1": small(
        triple(logUniform(1e-5, 0.1), logUniform(1e-5, 0.1), reachable(given), fraction),
      ),
      "a and b from 1e-20 to 1e-5": small(
        triple(logUniform(1e-20, 1e-5), logUniform(1e-20, 1e-5), reachable(given), fraction),
      ),
      "both tiny": small(triple(tiny, tiny, reachable(given), fraction)),
      "one below 0.1, the other to 30": small(
        triple(
          oneOf(tiny, logUniform(1e-3, 0.1)),
          logUniform(1e-3, 30),
          reachable(given),
          fraction,
        ),
      ),
      "one below 0.1, the other larger": small(
        triple(
          oneOf(tiny, logUniform(1e-3, 0.1)),
          oneOf(logUniform(30, 1e3), huge),
          reachable(scaled),
          logUniform(1e-6, 750),
        ),
      ),
      "one below 0.1, any sizes": small(triple(logUniform(5e-324, 0.1), anySize, given, fraction)),
    },
  },
] satisfies Declaration[];
