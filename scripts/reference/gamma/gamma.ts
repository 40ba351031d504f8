/** The regions of Γ, 1/Γ, log Γ and the factorials. */
import type { Complex } from "@specfun/constants/complex";
import {
  arb,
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
  polar,
  rectangular,
  scoped,
  signed,
  square,
  tiny,
  uniform,
  whole,
} from "../mod.ts";

const { MAX_VALUE } = Number;

const pole = oneOf(whole(-12, -1), whole(-190, -1));
const multipleOf = (unit: number, from: number, to: number): Draw => (random) =>
  unit * whole(from / unit, to / unit)(random);

/** Where one row of the table of log Γ meets the next. */
const rowSeam: Draw = (random) => 2 ** whole(0, 7)(random) * (1 + whole(0, 7)(random) / 8 + 1 / 16);

/** Negative, up to the last doubles that have a fraction, and never whole. */
const farLeft: Draw = (random) => {
  const x = logUniform(-190, -4e15)(random);
  return Number.isInteger(x) ? x + 0.5 : x;
};

/** A point where |Γ| is in range, far up the valley between overflow and underflow. */
const inValley: Draw<Complex> = (random) => {
  const y = logUniform(200, 1e17)(random), level = uniform(-700, 700)(random);
  let x = 1;
  for (let i = 0; i < 40; i++) {
    x = Math.max(0.5 + (level + y * Math.atan2(y, x)) / (Math.log(Math.hypot(x, y)) - 1), 0);
  }
  return { re: x, im: signed(y)(random) };
};

const zeros = new Map<number, number>();

/** The point where |Γ| = 1 next to the pole -|n|, on its right for n > 0. Found by bisection. */
function zeroBeside(n: number): number {
  const at = (distance: number): number => Math.sign(n) * distance - Math.abs(n);
  let inner = 0, outer = 0.39;
  for (let i = 0; i < 52 && !zeros.has(n); i++) {
    const middle = (inner + outer) / 2;
    if (scoped(() => arb("acb_gamma", ball(at(middle))).abs().isBelow(1))) outer = middle;
    else inner = middle;
  }
  if (!zeros.has(n)) zeros.set(n, at(outer));
  return zeros.get(n)!;
}

/** Next to one of the zeros of log |Γ| between -2 and -15, which close in on the poles. */
const nearNegativeZero: Draw = (random) => {
  const beside = zeroBeside(signed(whole(3, 14))(random));
  const x = random() < 0.25 ? -2.4570247382208006 : beside;
  return x + signed(logUniform(1e-16, 0.5))(random) * Math.abs(x - Math.round(x));
};

const realRegions = {
  "0 to 10": uniform(0, 10),
  "10 to 171": uniform(10, 171),
  "-10 to 0": uniform(-10, 0),
  "-170 to -10": uniform(-170, -10),
  "next to the poles": near(pole, 1e-3),
  "tiny and subnormal": signed(tiny),
};

const complexRegions = {
  "parts to ±10": square(10),
  "parts to ±3": square(3),
  "parts to ±150": square(150),
  "parts to ±600": square(600),
  "next to the poles": oneOf(around(pole, logUniform(1e-15, 0.1)), rectangular(pole, signed(tiny))),
  "next to the real axis": rectangular(oneOf(uniform(-12, 12), uniform(-180, 180)), signed(tiny)),
  "next to the imaginary axis": rectangular(
    oneOf(signed(tiny), signed(0)),
    signed(logUniform(1e-3, 500)),
  ),
  "tiny and subnormal": oneOf(
    polar(logUniform(1e-320, 0.1)),
    rectangular(signed(tiny), signed(tiny)),
  ),
  "seams": oneOf(polar(near(10)), rectangular(near(multipleOf(0.5, -10, 1)), uniform(-12, 12))),
};

const hugeComplex = oneOf(
  polar(logUniform(1e3, 1e20)),
  polar(huge),
  rectangular(signed(huge), oneOf(signed(tiny), uniform(-5, 5), signed(huge))),
  rectangular(oneOf(signed(tiny), uniform(-5, 5)), signed(huge)),
);

function declareGamma(name: string, reference: (z: Ball) => Ball): Declaration[] {
  return [{
    name,
    reference,
    form: "real",
    bound: BOUND.A,
    regions: {
      ...realRegions,
      "overflow and underflow": oneOf(
        uniform(170, 180),
        uniform(-190, -170),
        farLeft,
        logUniform(180, 1e308),
      ),
      "seams": near(oneOf(multipleOf(1 / 32, 0.5, 10), multipleOf(0.5, 10, 172), signed(1e-20))),
      "whole numbers": { draw: whole(1, 171), bound: name === "gamma" ? BOUND.R : BOUND.A },
    },
  }, {
    name,
    reference,
    form: "complex",
    bound: BOUND.C16,
    regions: {
      ...complexRegions,
      "in range, up to 1e17 from the axis": inValley,
      "huge": hugeComplex,
    },
  }];
}

export default [
  ...declareGamma("gamma", (z) => arb("acb_gamma", z)),
  ...declareGamma("reciprocalGamma", (z) => arb("acb_rgamma", z)),
  {
    name: "logGamma",
    form: "real",
    bound: BOUND.A,
    reference: (x) => arb("acb_lgamma", x),
    regions: {
      ...realRegions,
      "-300 to -170": uniform(-300, -170),
      "0 to 4": uniform(0, 4),
      "next to 1 and 2": near(oneOf(1, 2), 0.2),
      "next to the negative zeros": { draw: nearNegativeZero, scale: () => 1e-13 },
      "171 to 1e10": logUniform(171, 1e10),
      "large and huge": oneOf(logUniform(1e10, 1e17), logUniform(1e17, MAX_VALUE), farLeft),
      "seams": near(
        oneOf(
          rowSeam,
          multipleOf(1 / 32, 0.0625, 1),
          signed(1e-20),
          -254.5,
          -255.5,
          256,
          2 ** 31,
          1e290,
        ),
      ),
    },
  },
  {
    name: "logGamma",
    form: "complex",
    bound: BOUND.C16,
    cut: 0,
    reference: (z) => arb("acb_lgamma", z),
    regions: {
      ...complexRegions,
      "next to 1 and 2": oneOf(
        around(oneOf(1, 2), oneOf(logUniform(1e-17, 0.5), uniform(0.04, 0.1))),
        rectangular(oneOf(1, 2), signed(tiny)),
      ),
      "on the real axis and the cut": rectangular(
        oneOf(uniform(-20, 20), near(pole), signed(tiny), farLeft),
        signed(0),
      ),
      "huge": hugeComplex,
    },
  },
  {
    name: "factorial",
    form: "real",
    bound: BOUND.R,
    reference: (n) => arb("acb_gamma", n.add(1)),
    regions: { "0 to 180": whole(0, 180) },
  },
  {
    name: "logFactorial",
    form: "real",
    bound: BOUND.A,
    reference: (n) => arb("acb_lgamma", n.add(1)),
    regions: {
      "0 to 255": { draw: whole(0, 255), bound: BOUND.R },
      "large and huge": (random) =>
        Math.floor(oneOf(logUniform(256, 1e18), logUniform(1e18, MAX_VALUE))(random)),
    },
  },
] satisfies Declaration[];
