import { invGammaP, invGammaQ } from "../../../packages/gamma/incomplete/mod.ts";
import {
  type Ball,
  ball,
  BOUND,
  type Declaration,
  type Draw,
  logUniform,
  near,
  oneOf,
  scoped,
  signed,
  type Source,
  take,
  uniform,
  whole,
} from "../mod.ts";
import { gammaIntegral, gammaTail, regularizedGamma } from "./_incomplete.ts";
import { anySize, fraction, halves, inside, score, seamParameter } from "./_incomplete_draws.ts";
import { solve, UNDERFLOW } from "./_incomplete_root.ts";

/** A shape, and a second argument that depends on it. */
function pair(shape: Source, second: (a: number, u: number) => number, u: Source): Draw<number[]> {
  return (random) => {
    const a = take(shape, random);
    return [a, second(a, take(u, random))];
  };
}

const times = (a: number, ratio: number): number => a * ratio;
const deviations = (a: number, z: number): number => a + a * Math.expm1(z / Math.sqrt(a));

/** The x > a at which log(xᵃ⁻¹e⁻ˣ) is `logarithm`. */
function farOut(a: number, logarithm: number): number {
  let x = 2 * a * Math.log(a);
  for (let i = 0; i < 40; i++) x = (a - 1) * Math.log(x) - logarithm;
  return x;
}

/** Pairs whose x is so coarse that few of them give a finite Γ(a, x). */
const rareFinite: Draw<number[]> = (random) => {
  for (;;) {
    const a = logUniform(1e17, 1e19)(random), x = farOut(a, 0);
    const logarithm = scoped(() => ball(x).log().mul(a).sub(x).toNumber());
    if (Math.abs(logarithm) < 650) return [a, x];
  }
};

const shared = {
  "a and x to 30": [uniform(0, 30), uniform(0, 30)],
  "a and x to 2": [uniform(0, 2), uniform(0, 2)],
  "a to 200, x to 1500": [uniform(0, 200), logUniform(0.01, 1500)],
  "whole and half-whole a": pair(halves, times, logUniform(0.1, 10)),
  "a to 62.5, x near a": pair(uniform(1, 62.5), deviations, uniform(-1, 1)),
  "tiny a": [
    oneOf(logUniform(5e-324, 1e-290), logUniform(1e-300, 1), logUniform(1e-20, 1)),
    oneOf(uniform(0, 2), logUniform(1e-5, 750)),
  ],
  "tiny x": [logUniform(1e-3, 30), logUniform(5e-324, 1e-3)],
  "next to the seams in a": pair(seamParameter, times, logUniform(0.2, 5)),
  "a from 0.5 to 1, x near a": pair(
    oneOf(uniform(0.5, 1), near(0.5)),
    times,
    oneOf(uniform(0.5, 1.5), near(1)),
  ),
  "next to x = 1": [logUniform(1e-3, 2), near(1)],
  "next to x = a and the edges of the band": pair(
    logUniform(1, 1500),
    times,
    near(oneOf(1, 0.35, 2.2)),
  ),
  "any sizes": [anySize, anySize],
};

const regularized = {
  ...shared,
  "a from 62.5 to 2000": pair(logUniform(62.5, 2000), deviations, score),
  "a from 2000 to 1e36, x near a": pair(logUniform(2000, 1e36), deviations, score),
  "a from 1e30 to 1e308, x at or next to a": pair(
    logUniform(1e30, 1e308),
    times,
    oneOf(1, near(1, 1e-15)),
  ),
};

const integrals = {
  ...shared,
  "next to overflow": [uniform(165, 205), logUniform(10, 2000)],
};

/** The x at which a·log x is `logarithm`. */
const power = (a: number, logarithm: number): number => Math.exp(logarithm / a);

function inverse(name: string, upper: boolean): Declaration {
  const reference = (a: Ball, probability: Ball): Ball => {
    const start = (upper ? invGammaQ : invGammaP)(a.toNumber(), probability.toNumber());
    const t = start > 0 ? ball(start).log() : ball(UNDERFLOW);
    return solve((t) => gammaTail(a, t.exp().midpoint()), probability, upper, t).exp();
  };
  // For a small shape, the root is a positive double only if -log P is below 745a.
  const reachable = (a: number, u: number): number =>
    inside(upper ? -Math.expm1(-a * u) : Math.exp(-a * u));
  const depth = oneOf(logUniform(1e-3, 760), logUniform(1e-30, 1));
  return {
    name,
    form: "real",
    bound: BOUND.B,
    reference,
    regions: {
      "a from 0.1 to 30": [uniform(0.1, 30), uniform(0, 1)],
      "a from 0.5 to 1, in the bulk": [uniform(0.5, 1), uniform(0.2, 0.8)],
      "a from 0.1 to 1.5": [logUniform(0.1, 1.5), uniform(0, 1)],
      "a from 0.1 to 2000, both tails": [logUniform(0.1, 2000), fraction],
      "a from 2000 to 1e12": [logUniform(2000, 1e12), fraction],
      "a from 1e12 to 1e308": [oneOf(logUniform(1e12, 1e40), logUniform(1e40, 1e308)), fraction],
      "subnormal probabilities": [logUniform(0.1, 1e6), logUniform(5e-324, 3e-308)],
      "a from 1e-17 to 0.1": {
        draw: pair(logUniform(1e-17, 0.1), reachable, depth),
        bound: BOUND.D,
      },
      "a below 1e-17": {
        draw: pair(oneOf(logUniform(5e-324, 1e-17), logUniform(5e-324, 1e-300)), reachable, depth),
        bound: BOUND.D,
      },
      "a below 0.1, any probability": {
        draw: [oneOf(logUniform(5e-324, 0.1), logUniform(1e-4, 0.1)), fraction],
        bound: BOUND.D,
      },
    },
  };
}

const standard = { form: "real", bound: BOUND.B } as const;

export default [
  {
    name: "gammaP",
    ...standard,
    reference: (a, x) => regularizedGamma(a, x, false),
    regions: regularized,
  },
  {
    name: "gammaQ",
    ...standard,
    reference: (a, x) => regularizedGamma(a, x, true),
    regions: regularized,
  },
  {
    name: "gammaLower",
    ...standard,
    reference: (a, x) => gammaIntegral(a, x, false),
    regions: {
      ...integrals,
      "a from 62.5 to 300, x to 62.5": [uniform(62.5, 300), oneOf(uniform(1, 62.5), near(62.5))],
      "a from 200 to 1e19, finite results": pair(logUniform(200, 1e19), power, uniform(-750, 750)),
      "huge a, x = 1": [logUniform(1e15, 1.7e308), 1],
    },
  },
  {
    name: "gammaUpper",
    ...standard,
    reference: (a, x) => gammaIntegral(a, x, true),
    regions: {
      ...integrals,
      "a from 200 to 1e17, finite results": pair(logUniform(200, 1e17), farOut, uniform(-750, 720)),
      "a from 1e17 to 1e19, finite results": rareFinite,
      "a from -30 to 0": [uniform(-30, 0), logUniform(1e-3, 750)],
      "a from -3 to 1, next to x = 1/2": [uniform(-3, 1), oneOf(near(0.5), uniform(0.2, 1))],
      "a from -3 to 1, tiny x": [uniform(-3, 1), logUniform(5e-324, 1e-3)],
      "a at and next to whole numbers to 0": [
        oneOf(
          whole(-25, 0),
          near(whole(-25, -1)),
          near(whole(-3, -1)),
          signed(logUniform(5e-324, 0.01)),
        ),
        oneOf(logUniform(1e-12, 30), uniform(0, 1)),
      ],
      "a from -1e19 to -20, finite results": pair(
        logUniform(-20, -1e19),
        power,
        uniform(-750, 750),
      ),
      "negative a of any size": [logUniform(-5e-324, -1.7e308), oneOf(1, anySize)],
    },
  },
  inverse("invGammaP", false),
  inverse("invGammaQ", true),
] satisfies Declaration[];
