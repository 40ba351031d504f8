/** The regions of E_ν(z) and e^z E_ν(z), which are the same. */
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
  signed,
  square,
  tiny,
  uniform,
  whole,
} from "../mod.ts";

const nextToWhole = oneOf(near(whole(-9, 4), 0.1), near(whole(-9, 59), 1e-3));
const realOrder = oneOf(uniform(-10, 60), uniform(-10, 10), whole(-10, 60), nextToWhole);
const complexOrder = square(10);
const nextToWholeComplex = oneOf(
  around(whole(-9, 9), logUniform(1e-17, 0.7)),
  rectangular(whole(-10, 10), near(0, 0.7)),
);
const anyOrder = oneOf(rectangular(realOrder, signed(0)), complexOrder, nextToWholeComplex);

const moderate = oneOf(uniform(0, 3), logUniform(1e-3, 100));
const negative = oneOf(uniform(-15, 0), uniform(-250, 0), logUniform(-1e-3, -700));

/** The real zeros of the orders -1, -3, …, -9, which are those of e^x's Taylor polynomials. */
const nextToRealZero: Draw<number[]> = (random) => {
  const nu = -1 - 2 * whole(0, 4)(random);
  let below = -5, above = 0;
  for (let i = 0; i < 60; i++) {
    const x = (below + above) / 2;
    let sum = 1;
    for (let k = -nu; k > 0; k--) sum = 1 + sum * x / k;
    if (sum < 0) below = x;
    else above = x;
  }
  return [nu, near(below, 0.1)(random)];
};

/** On either side of the parabola |z| + Re z = 2. */
const nextToParabola: Draw<{ re: number; im: number }> = (random) => {
  const t = oneOf(uniform(-4, 4), uniform(-15, 15))(random), s = near(1, 0.2)(random);
  return { re: s * s - t * t, im: 2 * s * t };
};

function declare(name: string, reference: (nu: Ball, z: Ball) => Ball): Declaration[] {
  return [{
    name,
    form: "real",
    bound: BOUND.B,
    reference,
    regions: {
      "ν -10 to 60, x to 100": [uniform(-10, 60), moderate],
      "ν -10 to 4, x to 2": [oneOf(uniform(-10, 4), uniform(-1, 2)), uniform(0, 2)],
      "whole ν": [whole(-10, 60), moderate],
      "ν next to a whole number": [nextToWhole, moderate],
      "tiny and subnormal x": [oneOf(realOrder, uniform(-1, 2)), oneOf(tiny, logUniform(1e-40, 1))],
      "x from 100, and underflow": [
        realOrder,
        oneOf(uniform(100, 760), logUniform(100, 1e20), huge),
      ],
      "whole ν ≤ 0, x < 0": [
        whole(-10, 0),
        oneOf(negative, uniform(-720, -700), logUniform(-1e-40, -1e40)),
      ],
      // Double-double runs out within a few ULP of a zero.
      "next to the zeros at x < 0": { draw: nextToRealZero, scale: () => 1e-14 },
      "seams": [
        oneOf(realOrder, near(oneOf(-0.5, 0.5, 1.5, 20))),
        oneOf(near(0.625, 0.1), tiny, 0.625),
      ],
      "beyond the range: ν to -300 and to 1000": {
        draw: [oneOf(uniform(-300, -10), uniform(60, 1000)), logUniform(0.01, 1000)],
        bound: BOUND.D,
      },
    },
  }, {
    name,
    form: "complex",
    bound: BOUND.D,
    cut: 1,
    reference,
    regions: {
      "parts of ν to ±10, |z| to 20": [complexOrder, polar(uniform(0, 20))],
      "real ν, |z| to 100": [realOrder, polar(moderate)],
      "complex ν, real z": [complexOrder, moderate],
      "ν next to a whole number": [nextToWholeComplex, polar(oneOf(moderate, uniform(0, 12)))],
      "|z| from 20 to 700": [anyOrder, polar(logUniform(20, 700))],
      "on the cut": [anyOrder, rectangular(negative, signed(0))],
      "next to the cut": [anyOrder, rectangular(negative, oneOf(near(0, 1), uniform(-30, 30)))],
      "tiny z": [anyOrder, polar(oneOf(logUniform(1e-320, 1e-3), logUniform(1e-30, 1)))],
      "huge z, and overflow": [
        anyOrder,
        oneOf(
          polar(logUniform(700, 1e20)),
          rectangular(uniform(-760, 760), signed(huge)),
          rectangular(uniform(-730, -700), oneOf(signed(0), uniform(-50, 50))),
        ),
      ],
      "seams": [anyOrder, nextToParabola],
      "z next to -ν": (random) => {
        const nu = anyOrder(random);
        return [
          nu,
          around(() => ({ re: -nu.re, im: -nu.im }), oneOf(logUniform(1e-9, 2), uniform(0, 15)))(
            random,
          ),
        ];
      },
      "beyond the range: real ν to ±300": {
        draw: [uniform(-300, 300), polar(logUniform(1, 600))],
        bound: 1e4,
      },
    },
  }];
}

const plain = (nu: Ball, z: Ball): Ball => arb("acb_hypgeom_expint", nu, z);

export default [
  ...declare("expIntegralE", plain),
  ...declare("expIntegralEScaled", (nu, z) =>
    // Far out, Arb cannot multiply the two exponentials tightly, but has U(1, 2 - ν, z) at once.
    z.abs().isBelow(1e3)
      ? plain(nu, z).mul(z.exp())
      : arb("acb_hypgeom_u", ball(1), nu.neg().add(2), z)),
] satisfies Declaration[];
