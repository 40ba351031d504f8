/** The regions of ζ and its kin, which differ mostly in their trivial zeros. */
import {
  arb,
  around,
  type Ball,
  ball,
  BOUND,
  type Declaration,
  type Draw,
  logUniform,
  near,
  oneOf,
  pi,
  rectangular,
  signed,
  square,
  tiny,
  uniform,
  whole,
} from "../mod.ts";
import { beta, envelope, hurwitz, zeta, zetaDerivative } from "./_functions.ts";

type Regions = Declaration["regions"];

const { MAX_VALUE } = Number;

const rowSeam: Draw = (random) => whole(-45, 44)(random) / 2 + 0.25;

/** Arb is slow far to the right and at a tiny real s, where the first terms give every digit. */
function orFirstTerms(f: (s: Ball) => Ball, terms: (s: Ball) => Ball): (s: Ball) => Ball {
  return (s) => {
    if (s.imag().toNumber() === 0 && s.abs().isBelow(1e-25)) return f(ball(0));
    return s.isBelow(400) ? f(s) : terms(s);
  };
}

const power = (k: number, s: Ball): Ball => ball(k).pow(s.neg());
const eta = (s: Ball): Ball => arb("acb_dirichlet_eta", s);
const derivative = orFirstTerms(zetaDerivative, (s) => power(2, s).mul(ball(2).log()).neg());

/** The size of ζ′ between its zeros, which lie on the negative axis and in 0 < σ < 3. */
function derivativeScale(s: Ball): Ball | number {
  const { re, im } = s.toComplex();
  if (re > 0) return re < 3 && Math.abs(im) > 20 ? 2 ** -re : 0;
  if (re > -2 || re < -255 || Math.abs(im) > 0.25) return 0;
  return envelope(s, pi().scaled(1)).abs();
}

/** 1 in the critical strip, from the height of the first zero of β on. */
function stripScale(s: Ball): number {
  const { re, im } = s.toComplex();
  return re > 0 && re < 1 && Math.abs(im) > 5 ? 1 : 0;
}

function realRegions(zeros: Draw): Regions {
  return {
    "-22 to 22": uniform(-22.25, 22.25),
    "-4 to 6": uniform(-4, 6),
    "22 to 1100": oneOf(logUniform(22, 1100), uniform(22, 110)),
    "-22 to overflow": uniform(-270, -22),
    "tiny and subnormal": signed(tiny),
    "next to 1": near(1, 0.25),
    "whole numbers": oneOf(whole(-270, 0), whole(2, 70)),
    "next to the trivial zeros": near(zeros),
    "seams": oneOf(near(rowSeam), rowSeam),
    "huge": oneOf(logUniform(1e3, MAX_VALUE), logUniform(-270, -1e15)),
  };
}

function complexRegions(zeros: Draw): Regions {
  const strip = oneOf(0.5, uniform(0, 1), uniform(-1, 3));
  return {
    "parts to ±3": square(3),
    "parts to ±30": square(30),
    "parts to ±300": square(300),
    "critical strip to height 256": rectangular(strip, signed(uniform(0, 256))),
    "critical strip to height 1e4": rectangular(strip, signed(logUniform(256, 1e4))),
    "critical strip to height 1e6": rectangular(strip, signed(logUniform(1e4, 1e6))),
    "beside the strip to height 1e6": rectangular(uniform(-20, 20), signed(logUniform(256, 1e6))),
    "next to 0 and 1": oneOf(
      around(oneOf(0, 1), logUniform(1e-16, 0.5)),
      rectangular(oneOf(1, signed(tiny)), signed(tiny)),
    ),
    "next to the trivial zeros": oneOf(
      around(zeros, logUniform(1e-15, 0.5)),
      rectangular(zeros, signed(tiny)),
    ),
    "next to the real axis": rectangular(oneOf(uniform(-30, 30), uniform(-400, 0)), signed(tiny)),
    "huge real part": rectangular(
      oneOf(logUniform(30, 1100), logUniform(1e3, MAX_VALUE), logUniform(-300, -1e25)),
      signed(oneOf(logUniform(1e-3, 1e3), signed(tiny))),
    ),
    "seams": oneOf(
      rectangular(near(oneOf(0.5, 12, -11)), logUniform(0.1, 1000)),
      rectangular(uniform(-13, 13), near(256)),
      around(0, near(oneOf(0.2, 1e-9), 0.3)),
    ),
  };
}

const evenZeros: Draw = (random) => -2 * oneOf(whole(1, 12), whole(1, 140))(random);
const oddZeros: Draw = (random) => evenZeros(random) + 1;

function declare(name: string, reference: (s: Ball) => Ball, zeros: Draw): Declaration[] {
  const regions = complexRegions(zeros);
  return [
    { name, form: "real", bound: BOUND.A, reference, regions: realRegions(zeros) },
    { name, form: "complex", bound: BOUND.C16, reference, scale: stripScale, regions },
  ];
}

const [realDerivative, complexDerivative] = declare("zetaDerivative", derivative, evenZeros);

export default [
  ...declare("zeta", orFirstTerms(zeta, (s) => power(2, s).add(1)), evenZeros),
  ...declare("dirichletEta", orFirstTerms(eta, (s) => power(2, s).neg().add(1)), evenZeros),
  ...declare("dirichletBeta", orFirstTerms(beta, (s) => power(3, s).neg().add(1)), oddZeros),
  { ...realDerivative, bound: BOUND.B, scale: derivativeScale },
  { ...complexDerivative, bound: BOUND.D, scale: derivativeScale },
  {
    name: "zetaMinusOne",
    form: "real",
    bound: BOUND.A,
    reference: orFirstTerms(
      (s) => s.isBelow(2) ? zeta(s).sub(1) : hurwitz(s, ball(2)),
      (s) => power(2, s),
    ),
    scale: (s) => s.isBelow(-18) ? 1 : 0,
    regions: realRegions(evenZeros),
  },
] satisfies Declaration[];
