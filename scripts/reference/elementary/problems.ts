/** What the internal elementary kernels compute: how to draw arguments, and the true values. */
import { arb, type Ball, ball, pi, scoped, tighten, withPrecision } from "../../arb/mod.ts";
import { type Draw, logUniform, near, oneOf, polar, signed, uniform, whole } from "../draw.ts";
import type { Random } from "../random.ts";
import type { Sample, Truth } from "./measure.ts";

/** Arguments are double-doubles, and every result is real. */
interface Problem {
  draw: Draw<number[]>;
  reference: (...args: Ball[]) => Ball[];
}

/** Enough to reduce 1e308 radians, and for log(1 + x) - x at 1e-150. */
const BITS = 1500;

/** Gives half of the points low parts. */
function withLows(draw: Draw<number[]>): Draw<number[]> {
  return (random) => {
    const size = random() < 0.5 ? 0 : 2 ** -54;
    return draw(random).flatMap((x) => [x, x * size * (2 * random() - 1) + 0]);
  };
}

const extended = (...draws: Draw[]) => withLows((random) => draws.map((draw) => draw(random)));
const plain = (draw: Draw<number[]>): Draw<number[]> => (r) => draw(r).flatMap((x) => [x, 0]);
const single = (draw: Draw) => plain((random) => [draw(random)]);
const times = (draw: Draw, unit: number): Draw => (random) => draw(random) * unit;
const join = (...draws: Draw<number[]>[]): Draw<number[]> => (r) => draws.flatMap((d) => d(r));
const parts = (z: Ball): Ball[] => [z.real(), z.imag()];
const point = (re: Ball, im: Ball): Ball => re.add(im.timesI());

function circular(radius: Draw | number, centre = 0): Draw<number[]> {
  return (random) => {
    const { re, im } = polar(radius)(random);
    return [centre + re, im];
  };
}

/** x less the nearest multiple of `period`. */
function remainder(x: Ball, period: Ball): Ball {
  return x.sub(arb("arb_floor", x.div(period).add(0.5).midpoint()).mul(period));
}

const anySize = logUniform(5e-324, 1.7e308), anyReal = signed(anySize);
const positive = oneOf(anySize, uniform(0.5, 2), uniform(0.96, 1.04), near(1), uniform(0, 200));
const small = oneOf(signed(logUniform(1e-150, 0.1)), signed(logUniform(1e-17, 1)));
const aboveMinusOne = oneOf(small, uniform(-0.3, 0.3), uniform(-1, 3), logUniform(1, 1e308));
const exponent = oneOf(small, uniform(-1, 1), uniform(-750, 712), uniform(-746, -707));
const halfTurns = oneOf(
  anyReal,
  uniform(-2, 2),
  near(times(whole(-400, 400), 0.5), 1e-4),
  signed(logUniform(1, 1e18)),
);
const radians = (most: number) =>
  oneOf(small, uniform(-7, 7), signed(logUniform(1, most)), times(whole(1, 1e6), Math.PI / 2));
const anyPoint = oneOf<number[]>(
  (random) => [anyReal(random), anyReal(random)],
  circular(logUniform(1e-320, 1e308)),
  circular(uniform(0, 3)),
);
const logPoint = oneOf(anyPoint, circular(1), circular(near(1, 0.1)));
const log1pPoint = oneOf(anyPoint, circular(logUniform(1e-100, 1)), circular(near(0), -1));
const moderatePoint = withLows(circular(logUniform(1e-3, 1e3)));
const exponentPoint = extended(oneOf(small, uniform(-760, 720)), radians(1e12));
const sineAndCosine = (x: Ball): Ball[] => [x.sin(), x.cos()];
const log1p = (x: Ball): Ball => arb("acb_log1p", x);

const logGamma = (z: Ball): Ball => tighten(() => arb("acb_lgamma", z));
const stirlingCorrection = (z: Ball): Ball =>
  arb("acb_lgamma", z).sub(z.sub(0.5).mul(z.log()).sub(z).add(pi().scaled(1).log().scaled(-1)));
const gammaArgument = oneOf(
  uniform(0, 3),
  uniform(0, 25),
  near(whole(1, 10)),
  logUniform(1e-280, 171),
);
const rightHalf = (radius: Draw): Draw<number[]> => (random) => {
  const [re, im] = circular(radius)(random);
  return [Math.abs(re) * oneOf(1, 1, 0, logUniform(1e-20, 1))(random), im];
};

/** The problems by name. */
export const PROBLEMS = {
  logOfDouble: { draw: single(positive), reference: (x) => [x.log()] },
  log: { draw: extended(positive), reference: (x) => [x.log()] },
  log1p: { draw: extended(aboveMinusOne), reference: (x) => [log1p(x)] },
  log1pMinusX: { draw: extended(aboveMinusOne), reference: (x) => [log1p(x).sub(x)] },
  exp: { draw: extended(exponent), reference: (x) => [x.exp()] },
  expFar: { draw: extended(signed(logUniform(0.01, 65536))), reference: (x) => [x.exp()] },
  expTimes: {
    draw: extended(oneOf(exponent, uniform(-1460, 1460)), oneOf(anyReal, uniform(-2, 2))),
    reference: (x, factor) => [x.exp().mul(factor)],
  },
  expm1: { draw: extended(exponent), reference: (x) => [arb("acb_expm1", x)] },
  halfTurnsOfDouble: { draw: single(halfTurns), reference: (x) => [arb("acb_sin_pi", x)] },
  halfTurns: {
    draw: extended(halfTurns),
    reference: (x) => [arb("acb_sin_pi", x), arb("acb_cos_pi", x)],
  },
  radiansOfDouble: { draw: single(radians(1.6e6)), reference: sineAndCosine },
  radians: { draw: extended(radians(1e12)), reference: sineAndCosine },
  anyRadians: { draw: extended(radians(1.7e308)), reference: sineAndCosine },
  remainder: { draw: extended(radians(1.7e308)), reference: (x) => [remainder(x, pi().div(2))] },
  angle: { draw: plain(anyPoint), reference: (y, x) => [arb("arb_atan2", y, x)] },
  modulus: { draw: plain(anyPoint), reference: (x, y) => [point(x, y).abs()] },
  reciprocal: { draw: plain(anyPoint), reference: (x, y) => parts(point(x, y).inv()) },
  quotientOfDoubles: {
    draw: plain(join(anyPoint, anyPoint)),
    reference: (a, b, c, d) => parts(point(a, b).div(point(c, d))),
  },
  complexLogOfDoubles: { draw: plain(logPoint), reference: (x, y) => parts(point(x, y).log()) },
  complexLog: { draw: withLows(logPoint), reference: (x, y) => parts(point(x, y).log()) },
  complexLog1p: { draw: plain(log1pPoint), reference: (x, y) => parts(log1p(point(x, y))) },
  complexExp: { draw: exponentPoint, reference: (x, y) => parts(point(x, y).exp()) },
  complexExpTimes: {
    draw: join(exponentPoint, plain(anyPoint)),
    reference: (x, y, a, b) => parts(point(x, y).exp().mul(point(a, b))),
  },
  difference: {
    draw: join(withLows(circular(uniform(2, 1e3))), withLows(circular(uniform(0, 1)))),
    reference: (a, b, c, d) => parts(point(a, b).sub(point(c, d))),
  },
  product: {
    draw: join(moderatePoint, moderatePoint),
    reference: (a, b, c, d) => parts(point(a, b).mul(point(c, d))),
  },
  quotient: {
    draw: join(moderatePoint, withLows(circular(logUniform(1e-250, 1e250)))),
    reference: (a, b, c, d) => parts(point(a, b).div(point(c, d))),
  },
  expInRange: {
    draw: (random) => [uniform(-706.9, 709.7)(random), uniform(-0.0625, 0.0625)(random)],
    reference: (x) => [x.exp()],
  },
  logGamma: {
    draw: extended(oneOf(gammaArgument, gammaArgument, logUniform(5e-324, 1e305))),
    reference: (x) => [logGamma(x)],
  },
  logGamma1p: {
    draw: extended(oneOf(small, uniform(-1, 3))),
    reference: (x) => [arb("acb_lgamma", x.add(1))],
  },
  stirlingCorrection: {
    draw: single(oneOf(gammaArgument, logUniform(10, 1e150))),
    reference: (x) => [stirlingCorrection(x)],
  },
  complexLogGamma: {
    draw: withLows(
      rightHalf(oneOf(uniform(0, 25), logUniform(1e-3, 1e7), logUniform(1e-250, 1e304))),
    ),
    reference: (re, im) => parts(logGamma(point(re, im))),
  },
  complexStirlingCorrection: {
    draw: plain((random) => {
      const { re, im } = polar(oneOf(uniform(10, 20), logUniform(10, 1e20)))(random);
      return [Math.abs(re), im];
    }),
    reference: (re, im) => parts(stirlingCorrection(point(re, im))),
  },
} satisfies Record<string, Problem>;

/** The name of a problem. */
export type ProblemName = keyof typeof PROBLEMS;

function truthOf(value: Ball): Truth {
  const size = value.abs().midpoint();
  if (!ball(0).isBelow(size)) return [-2000, 0, 0, 0];
  const power = Math.floor(size.log().toNumber() * Math.LOG2E);
  return [power, ...value.scaled(-power).split(3)] as Truth;
}

/** Draws one point of a problem and has Arb compute its values. */
export function sample(name: ProblemName, random: Random): Sample {
  const { draw, reference }: Problem = PROBLEMS[name];
  const args = draw(random);
  return scoped(() =>
    withPrecision(BITS, () => {
      const sums = args.flatMap((x, i) => i % 2 === 0 ? [ball(x).add(args[i + 1])] : []);
      return { args, values: reference(...sums).map(truthOf) };
    })
  );
}
