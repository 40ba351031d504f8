/** The regions of the Clausen functions. */
import {
  arb,
  type Ball,
  ball,
  BOUND,
  type Declaration,
  type Draw,
  logUniform,
  near,
  oneOf,
  pi,
  signed,
  uniform,
  whole,
} from "../mod.ts";
import { isTiny, polylogOfTinyLog } from "./_tiny_log.ts";

const { MIN_VALUE, MAX_VALUE } = Number;

/** From this order on, 40 terms of the Fourier series leave under 2^-150. */
const DIRECT_FROM = 30, DIRECT_TERMS = 40;

/** Sl_n(θ), as a Bernoulli polynomial in the fraction of a turn. */
function byBernoulli(n: number, theta: Ball): Ball {
  const turn = pi().mul(2), turns = theta.abs().div(turn);
  const value = arb("acb_bernoulli_poly_ui", n, turns.sub(arb("arb_floor", turns)));
  const sign = (n % 4 < 2 ? -1 : 1) * (n % 2 === 1 && theta.isBelow(0) ? -1 : 1);
  return value.mul(turn.pow(n)).mul(arb("acb_rgamma", ball(n + 1))).mul(sign / 2);
}

/** Σ sin(kθ)/kⁿ or Σ cos(kθ)/kⁿ. */
function fourierSum(n: number, isSine: boolean, theta: Ball): Ball {
  if (n < DIRECT_FROM) {
    if (n > 0 && (n % 2 === 1) === isSine) return byBernoulli(n, theta);
    const mu = theta.timesI();
    const value = isTiny(mu) ? polylogOfTinyLog(ball(n), mu) : arb("acb_polylog_si", n, mu.exp());
    return isSine ? value.imag() : value.real();
  }
  let sum = ball(0);
  for (let k = 1; k <= DIRECT_TERMS; k++) {
    const angle = theta.mul(k);
    sum = sum.add((isSine ? angle.sin() : angle.cos()).mul(ball(k).pow(-Math.min(n, 2000))));
  }
  return sum;
}

const order = oneOf(whole(1, 4), whole(1, 12), whole(1, 64));
const multipleOfPi: Draw = (random) => Math.PI * oneOf(whole(-6, 6), whole(-1e9, 1e9))(random);

function declare(name: string, sineParity: number): Declaration {
  const isSine = (n: Ball): boolean => Math.abs(n.toNumber() % 2) === sineParity;
  return {
    name,
    form: "real",
    bound: BOUND.B,
    reference: (n, theta) => fourierSum(n.toNumber(), isSine(n), theta),
    // The sums of cosines swing between about ±1, through zeros that are not promised.
    scale: (n) => isSine(n) || n.isBelow(2) ? 0 : 0.5,
    regions: {
      "θ to ±2π": [order, uniform(-6.3, 6.3)],
      "next to multiples of π": [order, oneOf(near(multipleOfPi, 1e-3), near(Math.PI, 0.1))],
      "tiny and subnormal θ": [
        order,
        signed(oneOf(logUniform(MIN_VALUE, 1e-20), logUniform(1e-25, 0.1))),
      ],
      "large and huge θ": [order, signed(oneOf(logUniform(6, 1e18), logUniform(1e18, MAX_VALUE)))],
      "large n": [oneOf(whole(64, 200), whole(200, 1e15)), uniform(-10, 10)],
      "seams": [order, signed(near(oneOf(2, 2 * Math.PI - 2, 1e-20, 0.75 * Math.PI)))],
    },
  };
}

const cl = declare("clausenCl", 0);

export default [{
  ...cl,
  regions: {
    ...cl.regions,
    "n = 1, next to its zeros": [1, signed(near(oneOf(Math.PI / 3, 5 * Math.PI / 3)))],
    "n from -220 to 0": [
      oneOf(whole(-6, 0), whole(-220, 0)),
      oneOf(uniform(-10, 10), near(Math.PI), logUniform(1e-30, 1e9)),
    ],
    "n from -2 to 0, tiny θ": [whole(-2, 0), signed(logUniform(1e-30, 1e-160))],
  },
}, declare("clausenSl", 1)] satisfies Declaration[];
