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
  signed,
  uniform,
  whole,
} from "../mod.ts";

const order = whole(0, 60);

/** An order, and an x that depends on it. */
function given(orders: Draw, x: (n: number) => Draw): Draw<number[]> {
  return (random) => {
    const n = orders(random);
    return [n, x(n)(random)];
  };
}

/** The multiples of `step` within ±`reach`. */
function multiples(step: number, reach: number): Draw {
  return (random) => step * whole(-reach / step, reach / step)(random);
}

function reference(n: Ball, x: Ball): Ball {
  return n.toNumber() === 0 ? ball(1) : arb("arb_bernoulli_poly_ui", n.toNumber(), x);
}

// No region has a scale: the error is relative even next to the zeros.
export default [{
  name: "bernoulliPolynomial",
  form: "real",
  bound: BOUND.D,
  reference,
  regions: {
    "x in 0 to 1": [order, uniform(0, 1)],
    "x in -10 to 10": [order, uniform(-10, 10)],
    "next to 0, 1/2 and 1": [order, oneOf(near(0), near(0.5), near(1))],
    "tiny and subnormal x": [order, signed(logUniform(5e-324, 1e-100))],
    "at multiples of 1/4": [order, multiples(0.25, 10)],
    "next to multiples of 1/4": [order, near(multiples(0.25, 10))],
    "next to |x| = 1 + n/8": given(order, (n) => signed(near(1 + n / 8))),
    "|x| from 10 to 1e20": [order, signed(logUniform(10, 1e20))],
    "|x| from 1e20 to 1e308": [whole(0, 16), signed(logUniform(1e20, 1e308))],
    "next to overflow": given(whole(2, 60), (n) => signed(near(2 ** (1024 / n), 0.5))),
    "n from 61 to 258": [
      whole(61, 258),
      oneOf(uniform(-40, 40), multiples(0.25, 4), near(multiples(0.25, 4))),
    ],
  },
}] satisfies Declaration[];
