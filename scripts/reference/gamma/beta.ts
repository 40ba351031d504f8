/** The regions of the beta function, the binomial coefficient and the Pochhammer symbol. */
import { sumError } from "@specfun/constants/internal/double-double";
import {
  arb,
  type Ball,
  ball,
  BOUND,
  type Declaration,
  type Draw,
  findRoot,
  huge,
  logUniform,
  near,
  oneOf,
  pi,
  scoped,
  signed,
  type Source,
  take,
  tiny,
  uniform,
  whole,
  withPrecision,
} from "../mod.ts";

const { MAX_VALUE } = Number;

const any = oneOf(tiny, logUniform(1e-5, 1e5), logUniform(1, 1e20), huge);
const nearPole = near(oneOf(whole(-10, -1), whole(-300, -1)), 1e-4);

/** `source` with a fraction, so that it is no pole. */
const fractional = (source: Source): Draw => (random) => {
  const x = take(source, random);
  return Number.isInteger(x) ? x + 0.5 : x;
};
const farNegative = fractional(logUniform(-100, -4e15));
const largeWhole: Draw = (random) => Math.round(oneOf(logUniform(100, 1e20), huge)(random));

/** A first argument, and a second that depends on it. */
const paired = (first: Source, second: (x: number) => Source): Draw<number[]> => (random) => {
  const x = take(first, random);
  return [x, take(second(x), random)];
};

/** The pair of `draw` in either order. */
const shuffled = (draw: Draw<number[]>): Draw<number[]> => (random) =>
  random() < 0.5 ? draw(random) : draw(random).reverse();

/** Draws again where the sum or the difference is exactly whole, and so may be a pole. */
const offPoles = (draw: Draw<number[]>): Draw<number[]> => (random) => {
  const [x, y] = draw(random);
  const isWhole = (z: number): boolean =>
    Number.isInteger(x + z) && sumError(x, z, x + z) % 1 === 0;
  return isWhole(y) || isWhole(-y) ? offPoles(draw)(random) : [x, y];
};

/** The first argument or the sum lies next to a pole. */
const nextToPoles = oneOf(
  paired(nearPole, () => uniform(-30, 30)),
  paired(uniform(-30, 30), (x) => near(-7 - x, 1e-4)),
);

/** Γ(x₁)…/(Γ(y₁)…) as log|·| and sign. Poles cancel in pairs, as they do when all move alike. */
function gammaQuotient(above: Ball[], below: Ball[]): { log: Ball; sign: number } {
  let log = ball(0), sign = 1, poles = 0;
  for (const [direction, list] of [[1, above], [-1, below]] as const) {
    for (const x of list) {
      if (ball(0).isBelow(x)) {
        log = log.add(arb("arb_lgamma", x).mul(direction));
        continue;
      }
      const sin = arb("arb_sin_pi", x), isPole = sin.abs().scaled(2000).toNumber() === 0;
      const factor = isPole ? arb("arb_cos_pi", x) : pi().div(sin);
      if (isPole) poles += direction;
      if (factor.isBelow(0)) sign = -sign;
      log = log.add(
        factor.abs().log().sub(arb("arb_lgamma", exactSum(ball(1), x.neg()))).mul(direction),
      );
    }
  }
  if (poles > 0) throw new Error("A region has drawn a pole");
  return { log, sign: poles < 0 ? 0 : sign };
}

/** No sum of a few doubles is rounded at this precision. */
const exactSum = (...terms: Ball[]): Ball =>
  withPrecision(2200, () => terms.reduce((sum, x) => sum.add(x)));

type Quotient = (x: Ball, y: Ball) => ReturnType<typeof gammaQuotient>;
const beta: Quotient = (a, b) => gammaQuotient([a, b], [exactSum(a, b)]);
const pochhammer: Quotient = (x, n) => gammaQuotient([exactSum(x, n)], [x]);
const binomial: Quotient = (n, k) =>
  gammaQuotient([exactSum(n, ball(1))], [exactSum(k, ball(1)), exactSum(n, k.neg(), ball(1))]);

/** Far beyond the range of doubles, only the sign is kept. */
const valueOf = (quotient: Quotient) => (x: Ball, y: Ball): Ball => {
  const { log, sign } = quotient(x, y),
    isFar = log.radius().add(2000).isBelow(log.abs().midpoint());
  return (isFar ? ball(log.isBelow(0) ? -2000 : 2000) : log).exp().mul(sign);
};
const logOf = (quotient: Quotient) => (x: Ball, y: Ball): Ball => quotient(x, y).log;

/** Next to the a with B(a, b) = 1. */
const unitBeta = (b: number): Draw => {
  const guess = b < 1 ? Math.exp(-Math.log(b) / b) : 1 / (1 + Math.log(b) / 4);
  const logBeta = (a: Ball): Ball =>
    b < 1e30 ? beta(a, ball(b)).log : arb("arb_lgamma", a).sub(a.mul(ball(b).log()));
  // The unknown is 10 + log a, which keeps a positive and the root away from 0.
  const toA = (t: Ball): Ball => t.sub(10).exp();
  const root = scoped(() => toA(findRoot((t) => logBeta(toA(t)), 10 + Math.log(guess))).toNumber());
  return oneOf(near(root, 0.1), near(root, 1e-12));
};

const betaRegions: Declaration["regions"] = {
  "both to 30": [uniform(0, 30), uniform(0, 30)],
  "both to 1000": [logUniform(1e-5, 1000), logUniform(1e-5, 1000)],
  "both 10 to 800": [uniform(10, 800), uniform(10, 800)],
  "any positive sizes": [any, any],
  "one small, one huge": shuffled(
    paired(logUniform(1e-3, 100), () => oneOf(logUniform(100, 1e20), huge)),
  ),
  "both huge": paired(logUniform(1e3, 1e307), (a) => uniform(a / 10, a * 10)),
  "either sign, to 30": [uniform(-30, 30), uniform(-30, 30)],
  "either sign, to 1000": [uniform(-1000, 1000), uniform(-1000, 1000)],
  "far negative": offPoles(
    shuffled(
      paired(farNegative, (a) => fractional(oneOf(uniform(-20, 20), uniform(-a - 20, -a + 20)))),
    ),
  ),
  "tiny, of either sign": shuffled(
    paired(signed(tiny), () => oneOf(signed(tiny), uniform(-20, 20), huge)),
  ),
  "next to poles and zeros": offPoles(shuffled(nextToPoles)),
  "poles that cancel": shuffled(
    paired(
      oneOf(whole(-1000, -2), (random) => -largeWhole(random)),
      (a) => whole(1, Math.min(-a, 1000)),
    ),
  ),
  "seams": shuffled(
    paired(
      oneOf(near(oneOf(1e-4, 10, 165, 1e200, 1e280)), near(1)),
      (a) => oneOf(uniform(0, 20), near(a), near(Math.abs(165 - a))),
    ),
  ),
};

const binomialRegions: Declaration["regions"] = {
  "whole, to 200": paired(whole(2, 200), (n) => whole(1, n - 1)),
  "whole, to 1100": paired(whole(200, 1100), (n) => whole(1, n - 1)),
  "whole, huge n": paired(
    largeWhole,
    (n) => oneOf(whole(1, 60), (random) => Math.round(logUniform(1, n / 2)(random))),
  ),
  "negative whole n": paired(
    oneOf(whole(-100, -2), (random) => -largeWhole(random)),
    (n) =>
      oneOf(whole(1, 60), largeWhole, (random) => Math.max(n - whole(1, 60)(random), -MAX_VALUE)),
  ),
  "real n, whole k": [
    oneOf(uniform(-60, 60), signed(tiny), farNegative, near(whole(1, 60))),
    whole(1, 80),
  ],
  "real, 0 < k < n": paired(logUniform(0.01, 2000), (n) => uniform(0, n)),
  "either sign, to 30": [uniform(-30, 30), uniform(-30, 30)],
  "either sign, to 1000": [uniform(-1000, 1000), uniform(-1000, 1000)],
  "huge n, real k": [oneOf(logUniform(100, 1e20), huge), oneOf(uniform(-20, 20), signed(tiny))],
  "far k or far negative n": offPoles(
    oneOf(
      paired(oneOf(uniform(-20, 20), 0), () => signed(farNegative)),
      paired(farNegative, () => uniform(-20, 20)),
      paired(signed(farNegative), (n) => fractional(uniform(n - 20, n + 20))),
    ),
  ),
  "next to k = 0": [
    oneOf(uniform(-20, 20), signed(logUniform(1e-12, 1e3)), signed(tiny), nearPole, 0),
    signed(oneOf(tiny, logUniform(1e-12, 0.1))),
  ],
  "next to k = n": paired(
    oneOf(uniform(-20, 20), signed(logUniform(1e-12, 1e6))),
    (n) => near(n, 1e-7 + 0.1 / (1 + n * n)),
  ),
  "next to poles and zeros": offPoles(
    oneOf(
      paired(nearPole, () => uniform(-30, 30)),
      paired(uniform(-30, 30), (n) => oneOf(nearPole, near(n + 7, 1e-4))),
    ),
  ),
};

const shared = { form: "real", bound: BOUND.B } as const;

export default [
  { ...shared, name: "beta", reference: valueOf(beta), regions: betaRegions },
  {
    ...shared,
    name: "logBeta",
    reference: logOf(beta),
    regions: {
      ...betaRegions,
      "next to the curve B = 1": {
        draw: shuffled(paired(oneOf(logUniform(0.1, 100), logUniform(100, 1e30), huge), unitBeta)),
        scale: () => 1e-14,
      },
      "next to (1, 1)": [near(1), near(1)],
    },
  },
  { ...shared, name: "binomial", reference: valueOf(binomial), regions: binomialRegions },
  { ...shared, name: "logBinomial", reference: logOf(binomial), regions: binomialRegions },
  {
    ...shared,
    name: "pochhammer",
    reference: valueOf(pochhammer),
    regions: {
      "both to 30": [uniform(0, 30), uniform(0, 30)],
      "whole n": [
        oneOf(uniform(-60, 60), signed(tiny), signed(farNegative), huge, nearPole),
        oneOf(whole(-30, 30), whole(-330, 330)),
      ],
      "whole x and n": paired(
        oneOf(whole(-200, 0), (random) => -largeWhole(random)),
        (x) => whole(-60, Math.min(-x, 60) + 3),
      ),
      "either sign, to 30": [uniform(-30, 30), uniform(-30, 30)],
      "either sign, to 400": [uniform(-400, 400), uniform(-400, 400)],
      "huge x": [oneOf(logUniform(100, 1e20), huge), signed(oneOf(logUniform(1e-3, 100), tiny))],
      "far negative x": offPoles(paired(farNegative, () => uniform(-40, 40))),
      "tiny x": [signed(tiny), oneOf(uniform(-200, 330), signed(tiny))],
      "next to poles and zeros": offPoles(nextToPoles),
      "huge n": [oneOf(uniform(-30, 30), huge), oneOf(logUniform(100, 1e20), huge)],
    },
  },
] satisfies Declaration[];
