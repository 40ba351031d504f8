/** The regions of the harmonic numbers. */
import {
  arb,
  around,
  type Ball,
  ball,
  BOUND,
  type Declaration,
  type Draw,
  eulerGamma,
  huge,
  logUniform,
  near,
  oneOf,
  polar,
  rectangular,
  signed,
  square,
  tiny,
  uniform,
  whole,
} from "../mod.ts";
import { hurwitzAnywhere, waveScale, zeta } from "./_functions.ts";

const farLeft: Draw = (random) =>
  -Math.floor(logUniform(30, 1e14)(random)) - uniform(0.02, 0.98)(random);

const harmonic = (z: Ball): Ball => arb("acb_digamma", z.add(1)).add(eulerGamma());

/** The zeros other than 0 lie between the poles. */
function harmonicScale(z: Ball): number {
  const { re, im } = z.toComplex();
  return re < -1 && Math.abs(im) < 1 ? Math.max(1, Math.log(-re)) : 0;
}

function generalized(n: Ball, r: Ball): Ball {
  if (r.toNumber() === 1) return harmonic(n);
  // Two terms of the Taylor series save a difference of thousands of bits.
  if (n.abs().isBelow(1e-20) && !Number.isInteger(r.toNumber())) {
    return zeta(r.add(1)).sub(zeta(r.add(2)).mul(r.add(1)).mul(n).div(2)).mul(r).mul(n);
  }
  return zeta(r).sub(hurwitzAnywhere(r, n.add(1)));
}

/**
 * For r < 0 the function is a wave in n, up to about |r|/16, that is 0 at 0 and -1 and whole at the
 * other whole numbers. For r > 0 it has zeros only between its poles.
 */
function generalizedScale(n: Ball, r: Ball): Ball | number {
  if (!r.isBelow(0)) return n.isBelow(-1) ? 1 : 0;
  if (!n.abs().isBelow(r.abs().div(16).add(2))) return 0;
  const sine = arb("acb_sin_pi", n).abs();
  return ball(waveScale(r)).mul(r.toNumber() % 2 === -1 ? sine.mul(sine) : sine);
}

const nextToSeam: Draw<number[]> = (random) => {
  const r = uniform(-40, 64)(random);
  return [near(7 + Math.abs(r) / 2)(random), r];
};

const largeOrder: Draw<number[]> = (random) => {
  const r = logUniform(64, 1e6)(random);
  return [Math.expm1(signed(logUniform(1e-6, 700))(random) / r), r];
};

export default [{
  name: "harmonic",
  form: "real",
  bound: BOUND.A,
  reference: harmonic,
  scale: harmonicScale,
  regions: {
    "-1 to 2": uniform(-1, 2),
    "2 to 100": uniform(2, 100),
    "whole numbers": oneOf(whole(1, 200), whole(1, 1e15)),
    "tiny and subnormal": signed(tiny),
    "huge": huge,
    "-30 to -1": uniform(-30, -1),
    "next to the poles": near(whole(-30, -1)),
    "far to the left": farLeft,
    "seams": near(oneOf(signed(0.25), 63)),
  },
}, {
  name: "harmonic",
  form: "complex",
  bound: BOUND.C16,
  reference: harmonic,
  scale: harmonicScale,
  regions: {
    "modulus to 2": polar(uniform(0, 2)),
    "parts to ±20": square(20),
    "tiny and subnormal": oneOf(
      polar(logUniform(1e-320, 0.1)),
      rectangular(signed(tiny), signed(tiny)),
    ),
    "huge": oneOf(polar(huge), rectangular(signed(huge), signed(oneOf(huge, uniform(1, 10))))),
    "next to the real axis": rectangular(
      oneOf(uniform(-20, 20), farLeft),
      oneOf(signed(tiny), uniform(-1, 1)),
    ),
    "next to the poles": oneOf(
      around(whole(-30, -1), logUniform(1e-15, 0.3)),
      rectangular(whole(-30, -1), signed(tiny)),
    ),
    "seams": polar(near(0.5)),
  },
}, {
  name: "generalizedHarmonic",
  form: "real",
  bound: BOUND.B,
  reference: generalized,
  scale: generalizedScale,
  regions: {
    "whole n, r to ±10": [oneOf(whole(1, 20), whole(1, 1e6)), uniform(-10, 10)],
    "whole n and r": [whole(1, 200), whole(-150, 70)],
    "n -1 to 20, r 0 to 70": [uniform(-1, 20), oneOf(uniform(0, 4), uniform(0, 70))],
    "n -1 to 20, r -30 to 0": [oneOf(uniform(-1, 2), uniform(-1, 20)), uniform(-30, 0)],
    "r -400 to -30": [
      oneOf(uniform(-1, 2), uniform(0, 30), near(whole(1, 10))),
      uniform(-400, -30),
    ],
    "r at and next to 1": [
      oneOf(uniform(-1, 20), logUniform(1, 1e20), huge),
      oneOf(near(1, 0.1), near(1, 0.1), 1),
    ],
    "tiny r": [oneOf(uniform(-1, 20), huge), signed(logUniform(1e-40, 0.1))],
    "tiny n": [
      oneOf(signed(logUniform(1e-20, 0.1)), signed(tiny)),
      oneOf(uniform(-40, 70), whole(-40, 10), near(1)),
    ],
    "n next to -1": [
      (random) => logUniform(1.2e-16, 0.5)(random) - 1,
      oneOf(uniform(-30, 30), whole(-30, 30)),
    ],
    "huge n": [oneOf(logUniform(1e3, 1e20), huge), oneOf(uniform(-20, 20), uniform(-1, 2))],
    "large r": largeOrder,
    "n below -1": [oneOf(uniform(-30, -1), farLeft), whole(-15, 30)],
    "seams in n": nextToSeam,
    "seams in r": [logUniform(0.01, 100), near(oneOf(-12, 64, 63 / 64, 65 / 64, -22.25))],
  },
}] satisfies Declaration[];
