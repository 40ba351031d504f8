/** The regions of the Fermi-Dirac and Bose-Einstein integrals. */
import {
  arb,
  type Ball,
  ball,
  BOUND,
  type Declaration,
  logUniform,
  near,
  oneOf,
  uniform,
  whole,
  withPrecision,
} from "../mod.ts";
import { isTiny, polylogOfTinyLog } from "./_tiny_log.ts";

const { MIN_VALUE } = Number;

/** From x = 200 on, and 5 more for each order below 0, these terms leave under 2^-150. */
const SOMMERFELD_FROM = 200, SOMMERFELD_TERMS = 50;
/** Above this order Arb's polylogarithm needs thousands of bits, and plain sums are quick. */
const LARGE_ORDER = 40;
/** Terms below e^-70 of the largest are dropped. The trapezoid rule errs by e^(-2π²/step). */
const DEPTH = 70, STEP = 0.3125;

function sommerfeld(j: Ball, x: Ball): Ball {
  const s = orderOf(j), square = x.mul(x);
  let sum = ball(0), term = x.pow(s).mul(arb("acb_rgamma", s.add(1))).mul(2);
  for (let k = 0; k < 2 * SOMMERFELD_TERMS; k += 2) {
    sum = sum.add(term.mul(arb("acb_dirichlet_eta", ball(k))));
    term = term.mul(s.sub(k)).mul(j.sub(k)).div(square);
    if (term.abs().scaled(150).isBelow(sum.abs())) break;
  }
  return x.isBelow(1e4) ? sum.add(arb("acb_cos_pi", j).mul(x.neg().exp())) : sum;
}

/** The defining integral, whose integrand has its poles π off the axis and is flat at 0. */
function trapezoid(j: Ball, x: Ball): Ball {
  const order = j.toNumber(), edge = x.toNumber(), peak = Math.max(order, edge);
  const logOfTerm = (t: number): number => order * Math.log(t) - Math.max(t - edge, 0);
  let sum = ball(0);
  for (let t = STEP; t < 2 * peak + 4 * DEPTH; t += STEP) {
    if (logOfTerm(t) < logOfTerm(peak) - DEPTH) continue;
    sum = sum.add(ball(t).pow(j).div(ball(t).sub(x).exp().add(1)));
  }
  return sum.mul(STEP).mul(arb("acb_rgamma", orderOf(j)));
}

/** Li_s(z) for |z| ≤ 1 and a large s. */
function definingSeries(s: Ball, z: Ball): Ball {
  let sum = ball(0);
  for (let k = 12; k > 0; k--) sum = sum.add(ball(k).pow(s.neg())).mul(z);
  return sum;
}

/** s = j + 1, exactly at any working precision. */
function orderOf(j: Ball): Ball {
  return withPrecision(2200, () => j.add(1));
}

function fermiDirac(j: Ball, x: Ball): Ball {
  if (!j.isBelow(LARGE_ORDER)) {
    return x.isBelow(0) ? definingSeries(orderOf(j), x.exp().neg()).neg() : trapezoid(j, x);
  }
  if (!x.isBelow(SOMMERFELD_FROM - 5 * Math.min(j.toNumber(), 0))) return sommerfeld(j, x);
  return arb("acb_polylog", orderOf(j), x.exp().neg()).neg();
}

function boseEinstein(j: Ball, x: Ball): Ball {
  const s = orderOf(j);
  if (!j.isBelow(LARGE_ORDER)) return definingSeries(s, x.exp());
  return isTiny(x) ? polylogOfTinyLog(s, x) : arb("acb_polylog", s, x.exp());
}

const half = (random: () => number): number => whole(-2, 20)(random) / 2;
const order = oneOf(uniform(-1, 6), uniform(-1, 40), half);
const nextToWhole = oneOf(
  near(whole(0, 12), 1e-3),
  near(0, 0.1),
  (random) => -1 + logUniform(2e-16, 0.1)(random),
);
const negativeOrder = oneOf(
  uniform(-6, -1),
  uniform(-40, -1),
  whole(-30, -1),
  near(whole(-12, -2), 1e-3),
);

export default [{
  name: "fermiDirac",
  form: "real",
  bound: BOUND.B,
  reference: fermiDirac,
  regions: {
    "x from -5 to 5": [order, uniform(-5, 5)],
    "x from 5 to 200": [order, logUniform(5, 200)],
    "x from -800 to -5": [order, oneOf(logUniform(-5, -800), uniform(-750, -700))],
    "x from 200 to 1e300": [
      oneOf(order, uniform(-3, 0.1)),
      oneOf(logUniform(200, 1e20), logUniform(1e20, 1e300)),
    ],
    "whole and half-whole j": [
      oneOf(half, (random) => whole(-1, 2)(random) + 0.5, whole(-1, 39)),
      oneOf(uniform(0, 4), uniform(0, 50)),
    ],
    "seams": [oneOf(order, half), near(oneOf(-40, 2, 4, 8, 12, 20, 28, 44))],
    "j below -1, x from 100 to 1000": [negativeOrder, uniform(100, 1000)],
    "tiny x": [oneOf(order, negativeOrder), near(0, 0.1)],
    "j next to a whole number": [nextToWhole, oneOf(uniform(-5, 5), uniform(0, 60))],
    "j from 40 to 1000": [logUniform(40, 1000), oneOf(uniform(-10, 100), uniform(0, 1000))],
    "j from -40 to -1": [negativeOrder, oneOf(uniform(-5, 5), uniform(-100, 100))],
    "j from -200 to -40": [uniform(-200, -40), oneOf(uniform(-5, 5), uniform(-300, 300))],
  },
}, {
  name: "boseEinstein",
  form: "real",
  bound: BOUND.B,
  reference: boseEinstein,
  regions: {
    "x from -5 to 0": [order, uniform(-5, 0)],
    "x from -800 to -5": [order, oneOf(logUniform(-5, -800), uniform(-750, -700))],
    "tiny and subnormal x": [
      oneOf(order, uniform(-3, 1)),
      oneOf(logUniform(-1e-20, -0.1), logUniform(-MIN_VALUE, -1e-20)),
    ],
    "j next to a whole number": [nextToWhole, oneOf(uniform(-5, 0), logUniform(-1e-30, -1))],
    "j from 40 to 1000": [logUniform(40, 1000), logUniform(-1e-10, -100)],
    "j from -200 to -1": [oneOf(negativeOrder, uniform(-200, -40)), logUniform(-1e-3, -800)],
    "whole j ≤ -1, x > 0": [whole(-40, -1), logUniform(1e-6, 800)],
  },
}] satisfies Declaration[];
