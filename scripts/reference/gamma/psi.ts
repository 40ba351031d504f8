/** The regions of the digamma and polygamma functions and of their inverses. */
import { findRoot } from "../../arb/mod.ts";
import {
  arb,
  around,
  type Ball,
  ball,
  binadeSeam,
  BOUND,
  type Declaration,
  type Draw,
  huge,
  logUniform,
  near,
  oneOf,
  polar,
  rectangular,
  signed,
  type Source,
  square,
  take,
  tiny,
  uniform,
  whole,
} from "../mod.ts";
import { polygammaReference, polygammaScale } from "./_polygamma.ts";

const { MIN_VALUE, MAX_VALUE } = Number;
const ZERO = 1.4616321449683622;

const pole = oneOf(whole(-10, -1), whole(-1e4, -1));
const halfInteger: Draw = (random) => 0.5 - Math.ceil(logUniform(0.5, 1e9)(random));
const rowSeam = binadeSeam(0, 6, 4);
const cotangentSeam: Draw = (random) => whole(-70, -1)(random) + whole(1, 15)(random) / 16;

/** Below -1000, with a fraction so that it is no pole. */
const farNegative: Draw = (random) => {
  const x = logUniform(-1e3, -4e15)(random);
  return Number.isInteger(x) ? x + 0.5 : x;
};

/** Next to a pole, and never on one. */
const nearPole = near(pole, 1e-5);

const digamma = (z: Ball): Ball => arb("acb_digamma", z);
const trigamma = (z: Ball): Ball => polygammaReference(ball(1), z);
const logSize = (z: Ball): Ball => z.abs().log();

/** Next to a negative zero of ψ, from its asymptotic place. */
const negativeZero: Draw = (random) => {
  const n = Math.ceil(logUniform(0.5, 1e4)(random));
  return near(Math.atan(Math.PI / Math.log(n + 1 / (8 * n))) / Math.PI - n, 0.05 / n)(random);
};

const order = (from: number, to: number): Draw => (random) =>
  Math.round(logUniform(from, to)(random));

/** An order, and a modulus next to m/e, where a high order neither overflows nor underflows. */
function balanced<T>(orders: Draw, place: (size: number) => Source<T>): Draw<(number | T)[]> {
  return (random) => {
    const m = orders(random), size = m / Math.E * Math.exp(uniform(-720, 720)(random) / m);
    return [m, take(place(size), random)];
  };
}

/** The solution of f(x) = y from `guess`, as a ball that is shown to hold it. */
function inverse(f: (x: Ball) => Ball, y: Ball, guess: Ball): Ball {
  const root = guess.mul(findRoot((t) => f(guess.mul(t)).sub(y), 1)).midpoint();
  const [below, above] = [-1, 1].map((side) => f(root.add(root.scaled(-70).mul(side))).sub(y));
  const isBracketed = below.mul(above).isBelow(0) &&
    [below, above].every((value) => value.radius().isBelow(value.abs()));
  return isBracketed ? root : ball(NaN);
}

export default [{
  name: "digamma",
  form: "real",
  bound: BOUND.A,
  reference: digamma,
  regions: {
    "0 to 3": uniform(0, 3),
    "3 to 100": uniform(3, 100),
    "100 to overflow": oneOf(logUniform(100, 1e20), huge),
    "tiny and subnormal": signed(tiny),
    "next to the zero": near(ZERO, 0.2),
    "seams": near(rowSeam),
    "-100 to 0": { draw: uniform(-100, 0), scale: logSize },
    "far negative": { draw: farNegative, scale: logSize },
    "negative seams": { draw: near(cotangentSeam), scale: logSize },
    "next to the negative zeros": { draw: negativeZero, scale: logSize },
    "next to the poles": near(pole, 1e-6),
  },
}, {
  name: "digamma",
  form: "complex",
  bound: BOUND.C16,
  reference: digamma,
  regions: {
    "right half-plane, parts to 12": rectangular(uniform(0, 12), uniform(-12, 12)),
    "left half-plane, parts to 12": rectangular(uniform(-12, 0), signed(uniform(0.2, 12))),
    "next to the zero": oneOf(around(ZERO, logUniform(1e-17, 0.3)), around(ZERO, uniform(0.3, 1))),
    "next to the positive axis": rectangular(
      oneOf(uniform(0, 12), near(ZERO)),
      oneOf(signed(tiny), signed(0)),
    ),
    "next to the negative axis": {
      draw: rectangular(
        oneOf(uniform(-12, 0), negativeZero, farNegative),
        oneOf(signed(tiny), uniform(-0.2, 0.2)),
      ),
      scale: logSize,
    },
    "next to the poles": oneOf(
      around(pole, logUniform(1e-16, 0.01)),
      rectangular(pole, signed(tiny)),
    ),
    "tiny and subnormal": oneOf(
      polar(logUniform(1e-320, 0.1)),
      rectangular(signed(tiny), signed(tiny)),
    ),
    "huge": oneOf(polar(huge), rectangular(signed(huge), signed(oneOf(logUniform(1, 20), huge)))),
    "seams": oneOf(
      polar(near(8), uniform(-3, 3)),
      rectangular(near(0.5), uniform(-9, 9)),
      rectangular(uniform(-30, 0), signed(near(8))),
    ),
  },
}, {
  name: "trigamma",
  form: "real",
  bound: BOUND.A,
  reference: trigamma,
  regions: {
    "0 to 3": uniform(0, 3),
    "3 to 100": logUniform(3, 100),
    "100 to overflow": oneOf(logUniform(100, 1e20), huge),
    "tiny and subnormal": oneOf(signed(tiny), signed(logUniform(1e-156, 1e-153))),
    "seams": near(oneOf(3, 1e12, 1e-12, 1e100, 1e-100, 2 ** 52, 2 ** 53)),
    "-100 to 0": uniform(-100, 0),
    "far negative": farNegative,
    "next to the poles": nearPole,
  },
}, {
  name: "trigamma",
  form: "complex",
  bound: BOUND.D,
  reference: trigamma,
  regions: {
    "right half-plane, parts to 12": rectangular(uniform(0, 12), uniform(-12, 12)),
    "left half-plane": {
      draw: rectangular(
        oneOf(uniform(-12, 0), farNegative),
        signed(oneOf(uniform(0, 2), logUniform(1, 200))),
      ),
      scale: (z) => polygammaScale(ball(1), z),
    },
    "next to the real axis": rectangular(uniform(-12, 12), oneOf(signed(tiny), signed(0))),
    "next to the poles": oneOf(
      around(pole, logUniform(1e-16, 0.01)),
      rectangular(pole, signed(logUniform(1e-170, 1e-3))),
    ),
    "tiny": polar(logUniform(1e-170, 0.1)),
    "huge": oneOf(polar(huge), rectangular(signed(huge), signed(logUniform(1, 300)))),
  },
}, {
  name: "polygamma",
  form: "real",
  bound: BOUND.B,
  reference: polygammaReference,
  regions: {
    "orders to 9, x to 50": [whole(0, 9), oneOf(uniform(0, 5), uniform(0, 50))],
    "orders 10 to 300, x to 300": [order(10, 300), logUniform(0.01, 300)],
    "tiny and huge x": [
      order(1, 30),
      oneOf(signed(tiny), huge, signed(logUniform(1e-40, 1e-3)), logUniform(1e3, 1e40)),
    ],
    "orders 300 to 1e18, in range": balanced(order(300, 1e18), (size) => size),
    "negative x": {
      draw: [order(1, 160), oneOf(uniform(-2, 0), uniform(-50, 0), farNegative)],
      scale: polygammaScale,
    },
    "next to the poles": [order(1, 30), nearPole],
    "at and next to negative half-integers": {
      draw: [order(1, 200), oneOf(halfInteger, near(halfInteger, 1e-10))],
      scale: polygammaScale,
    },
    "high orders at negative half-integers": balanced(
      (random) => 2 * order(100, 1e14)(random),
      (size) => 0.5 - Math.ceil(size),
    ),
  },
}, {
  name: "polygamma",
  form: "complex",
  bound: BOUND.D,
  reference: polygammaReference,
  scale: polygammaScale,
  regions: {
    "orders to 9, parts to 12": [whole(1, 9), square(12)],
    "orders 10 to 200, parts to 60": [order(10, 200), polar(logUniform(0.5, 60))],
    "next to the negative axis": [
      order(1, 100),
      rectangular(
        oneOf(uniform(-12, 0), farNegative, halfInteger),
        signed(oneOf(uniform(0, 4), logUniform(1e-20, 1))),
      ),
    ],
    "next to the imaginary axis": [
      order(1, 2000),
      rectangular(uniform(-5, 5), signed(logUniform(1, 1000))),
    ],
    "next to the poles": [order(1, 20), around(oneOf(0, pole), logUniform(1e-16, 0.01))],
    "tiny and huge z": [
      order(1, 12),
      polar(oneOf(logUniform(1e-100, 1e-3), logUniform(1e3, 1e100), huge)),
    ],
    "orders 200 to 1e15, in range": balanced(
      order(200, 1e15),
      (size) => polar(size, uniform(-2, 2)),
    ),
    "orders 200 to 1e15, next to the imaginary axis": balanced(
      order(200, 1e15),
      (size) => rectangular(uniform(-5, 5), signed(size)),
    ),
    "orders 200 to 1e15, far left": balanced(
      order(200, 1e15),
      (size) =>
        rectangular(
          logUniform(-size, -1e3 * size),
          size * Math.E * Math.log(2 * Math.PI) / (2 * Math.PI),
        ),
    ),
  },
}, {
  name: "invDigamma",
  form: "real",
  bound: BOUND.B,
  reference: (y) =>
    inverse(digamma, y, y.isBelow(-2) ? y.add(0.58).inv().neg() : y.exp().add(0.5).midpoint()),
  regions: {
    "-12 to 12": uniform(-12, 12),
    "tiny and subnormal": signed(tiny),
    "12 to overflow": uniform(12, 712),
    "below -12": oneOf(logUniform(-12, -1e10), logUniform(-12, -MAX_VALUE)),
    "seams": near(oneOf(10, -3, -1e9)),
  },
}, {
  name: "invTrigamma",
  form: "real",
  bound: BOUND.B,
  reference: (y) => inverse(trigamma, y, y.isBelow(2) ? y.inv().add(0.5) : y.sub(1).sqrt().inv()),
  regions: {
    "0 to 20": uniform(0, 20),
    "1e-5 to 1e17": logUniform(1e-5, 1e17),
    "tiny and subnormal": logUniform(MIN_VALUE, 1e-5),
    "huge": logUniform(1e17, MAX_VALUE),
    "seams": near(oneOf(1e-4, 2.5, 1e16)),
  },
}] satisfies Declaration[];
