/** The regions of the polylogarithm of any order, of its two derivatives, and of `liN`. */
import {
  arb,
  arbVector,
  around,
  type Ball,
  ball,
  BOUND,
  type Declaration,
  type Draw,
  huge,
  logUniform,
  near,
  oneOf,
  pi,
  polar,
  rectangular,
  signed,
  square,
  tiny,
  uniform,
  whole,
  withPrecision,
} from "../mod.ts";
import type { Complex } from "@specfun/constants/complex";

const { MAX_VALUE } = Number, { PI } = Math;

/** Below this |z| the defining series is the quickest reference, and Arb's own choice is slow. */
const SERIES_BELOW = 0.25;

/** Σ z^k/k^s, or its derivative in s, for |z| < 1/4. */
function series(s: Ball, z: Ball, length: number): Ball {
  return arbVector(length, "_acb_poly_polylog_cpx_small", s, z, length)[length - 1];
}

const isExactly = (s: Ball, n: number): boolean => s.sub(n).abs().toNumber() === 0;

/**
 * A point on the axis arrives moved off it by 2^-192. Where there is no cut this undoes that, since
 * beside an overflow the step would make the imaginary part overflow too.
 */
function backOnAxis(s: Ball, z: Ball): Ball {
  const order = s.toComplex(), x = z.toNumber();
  const isRational = order.re <= 0 && isExactly(s, Math.round(order.re));
  const wasMoved = Math.abs(z.imag().scaled(192).toNumber()) === Math.abs(x);
  return wasMoved && order.im === 0 && (x < 1 || isRational) ? z.real() : z;
}

function li(s: Ball, point: Ball): Ball {
  const z = backOnAxis(s, point);
  if (z.sub(-1).abs().toNumber() === 0) return arb("acb_dirichlet_eta", s).neg();
  if (z.abs().isBelow(SERIES_BELOW)) return series(s, z, 1);
  const n = Math.round(s.toNumber());
  const inverts = n !== 0 && isExactly(s, n) && z.inv().abs().isBelow(SERIES_BELOW);
  if (inverts) return byInversion(n, z);
  return n > 40 && isExactly(s, n) ? firstTerms(n, z) : arb("acb_polylog", s, z);
}

/** For n > 40 and |z| ≤ 4, eight terms leave less than 2^-80, and Arb would need thousands of bits. */
function firstTerms(n: number, z: Ball): Ball {
  let sum = ball(0);
  for (let k = 8; k > 0; k--) sum = sum.add(ball(k).pow(-n)).mul(z);
  return sum;
}

/** Li_n(z) + (-1)^n Li_n(1/z) = -(2πi)^n B_n(1/2 + log(-z)/2πi)/n!, which is 0 for n < 0. */
function byInversion(n: number, z: Ball): Ball {
  const inverse = series(ball(n), z.inv(), 1).mul(n % 2 === 0 ? -1 : 1);
  if (n < 0) return inverse;
  const turn = pi().scaled(1).timesI();
  const bernoulli = arb("acb_bernoulli_poly_ui", n, z.neg().log().div(turn).add(0.5));
  return inverse.sub(bernoulli.mul(turn.pow(n)).mul(arb("acb_rgamma", ball(n + 1))));
}

function liDs(s: Ball, point: Ball): Ball {
  const z = point.isBelow(1) ? backOnAxis(s, point) : point;
  if (z.abs().isBelow(SERIES_BELOW)) return series(s, z, 2);
  return arbVector(2, "_acb_poly_polylog_cpx", s, z, 2)[1];
}

/** s - 1, exactly. */
const lessOne = (s: Ball): Ball => withPrecision(1200, () => s.sub(1));
const liDz = (s: Ball, z: Ball): Ball => li(lessOne(s), z).div(backOnAxis(lessOne(s), z));

/** e^w for a w of this modulus, times `sign`. */
const expOf = (sign: number, radius: Draw): Draw<Complex> => (random) => {
  const { re, im } = polar(radius)(random);
  return polar(sign * Math.exp(re), im)(random);
};

const moderate = polar(logUniform(0.05, 1e4));
const anyOrder = oneOf(square(8), square(40), rectangular(uniform(-40, 40), 0));
const wholeOrder = oneOf(whole(-40, 40), whole(-4, 8));
const nextToWhole: Draw<Complex> = oneOf(
  around(wholeOrder, logUniform(1e-16, 0.5)),
  rectangular(near(wholeOrder), 0),
  rectangular(wholeOrder, signed(logUniform(1e-60, 1e-3))),
);

const complexPoints = {
  "next to 1": oneOf(
    around(1, logUniform(1e-16, 0.5)),
    rectangular(1, signed((random) => logUniform(random() < 0.05 ? 1e-300 : 1e-30, 1)(random))),
  ),
  "next to -1": oneOf(
    around(-1, logUniform(1e-16, 0.5)),
    rectangular(-1, signed(logUniform(1e-30, 1))),
  ),
  "next to the unit circle": polar(oneOf(1, near(1, 0.3))),
  "on and next to the cut": rectangular(
    oneOf(uniform(1, 10), logUniform(1.001, 1e20), (random) => 1 + logUniform(3e-16, 1)(random)),
    oneOf(signed(0), signed(tiny)),
  ),
  "tiny and subnormal": oneOf(polar(logUniform(1e-320, 0.1)), polar(logUniform(1e-20, 0.1))),
  "1e3 to 1e25": polar(logUniform(1e3, 1e25)),
  "huge": oneOf(polar(huge), rectangular(signed(huge), oneOf(signed(tiny), signed(huge)))),
  "seams": oneOf(
    expOf(1, near(oneOf(0.8 * PI, 1.44 * PI))),
    expOf(-1, near(oneOf(0.4 * PI, 0.72 * PI))),
    polar(near(oneOf(Math.exp(-0.5), Math.exp(0.5), 2))),
  ),
};

const belowOne: Draw = (random) => 1 - logUniform(1.2e-16, 0.5)(random);
const realPoints = {
  "-1 to 1": uniform(-1, 1),
  "next to ±1": oneOf(belowOne, near(-1, 0.5), -1),
  "-1e4 to -1": logUniform(-1, -1e4),
  "tiny and subnormal": signed(tiny),
  "huge": oneOf(logUniform(-1e3, -1e25), logUniform(-1e3, -MAX_VALUE)),
};
const anyReal = oneOf(...Object.values(realPoints));

/** Each of `points` with the same draw of the order. */
function withOrder<T>(
  label: string,
  order: Draw<number | Complex>,
  points: Record<string, Draw<T>>,
) {
  const entries = Object.entries(points).map(([name, z]) => [`${label}z ${name}`, [order, z]]);
  return Object.fromEntries(entries) as Declaration["regions"];
}

function complexForm(name: string, reference: Declaration["reference"]): Declaration {
  const anyPoint = oneOf(moderate, ...Object.values(complexPoints));
  return {
    name,
    form: "complex",
    bound: BOUND.D,
    reference,
    cut: 1,
    regions: {
      "parts of s and z to ±8": [square(8), square(8)],
      "parts of s to ±8, and of z to ±1": [square(8), square(1)],
      "parts of s to ±40": [square(40), moderate],
      "Re s from 8 to 40": [
        rectangular(uniform(8, 40), oneOf(0, uniform(-40, 40))),
        polar(logUniform(1, 1e12)),
      ],
      "Re s from -40 to -20": [
        rectangular(uniform(-40, -20), oneOf(0, uniform(-40, 40))),
        anyPoint,
      ],
      "|Im s| from 30 to 40": [rectangular(uniform(-5, 12), signed(uniform(30, 40))), anyPoint],
      "whole s": [rectangular(wholeOrder, 0), anyPoint],
      "s next to a whole number": [nextToWhole, oneOf(moderate, anyPoint)],
      ...withOrder("", anyOrder, complexPoints),
    },
  };
}

const positive = oneOf(uniform(0, 4), uniform(0, 40));
const negative = oneOf(uniform(-4, 0), uniform(-40, 0));
const nextToPositiveWhole: Draw = (random) => Math.abs(near(wholeOrder, 0.1)(random));

function realForm(name: string, reference: Declaration["reference"], bound: number): Declaration {
  return {
    name,
    form: "real",
    bound,
    reference,
    regions: {
      ...withOrder("s ≥ 0, ", positive, realPoints),
      "s ≥ 0 at or next to a whole number": [oneOf(whole(0, 40), nextToPositiveWhole), anyReal],
      "s < 0": { draw: [negative, anyReal], bound: BOUND.D },
      "s < 0 at or next to a whole number": {
        draw: [oneOf(whole(-40, -1), near(whole(-40, -1), 0.01)), anyReal],
        bound: BOUND.D,
      },
    },
  };
}

const aboveOne = oneOf(uniform(1, 20), logUniform(1.001, 1e25), near(1, 0.5), huge);
const largeOrder = signed(whole(41, 300));

export default [
  realForm("polylog", li, BOUND.B),
  complexForm("polylog", li),
  realForm("polylogDs", liDs, BOUND.D),
  complexForm("polylogDs", liDs),
  realForm("polylogDz", liDz, BOUND.D),
  complexForm("polylogDz", liDz),
  {
    name: "liN",
    form: "real",
    bound: BOUND.B,
    reference: li,
    regions: {
      ...withOrder("|n| to 40, ", wholeOrder, { ...realPoints, "above 1": aboveOne }),
      "|n| from 41 to 300": [largeOrder, oneOf(anyReal, aboveOne)],
    },
  },
  {
    name: "liN",
    form: "complex",
    bound: BOUND.D,
    reference: li,
    cut: 1,
    regions: {
      ...withOrder("|n| to 40, ", wholeOrder, { "from 0.05 to 1e4": moderate, ...complexPoints }),
      "|n| from 41 to 300": [largeOrder, oneOf(moderate, ...Object.values(complexPoints))],
    },
  },
] satisfies Declaration[];
