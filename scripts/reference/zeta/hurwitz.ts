/** The regions of Hurwitz's function. */
import {
  around,
  type Ball,
  BOUND,
  type Declaration,
  type Draw,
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
import { hurwitzAnywhere, waveScale } from "./_functions.ts";

const { MIN_VALUE, MAX_VALUE } = Number;

const shifted = (by: number, draw: Draw): Draw => (random) => by + draw(random);
const aboveOne = shifted(1, logUniform(2.3e-16, 1));
const negativeHalves: Draw = (random) => whole(-40, 0)(random) - 0.5;
const negativeWholes = whole(-40, -1);

/** An order of any size, with an a so close to 1 that the value is in range. */
const hugeOrder: Draw<number[]> = (random) => {
  const s = logUniform(100, 1e18)(random);
  return [s, Math.exp(uniform(-700, 740)(random) / s)];
};

/** Only a < 1 + |s|/16 has zeros. */
const scale = (s: Ball, a: Ball): Ball | number =>
  a.abs().isBelow(s.abs().div(16).add(2)) ? waveScale(s) : 0;
const continued = (s: Draw, a: Draw) => ({ draw: [s, a], bound: BOUND.D, scale });

const corner = rectangular(signed(uniform(7, 8)), signed(uniform(7, 8)));
const onAxis = (x: Draw): Draw<{ re: number; im: number }> => rectangular(x, signed(0));

export default [{
  name: "hurwitzZeta",
  form: "real",
  bound: BOUND.B,
  reference: hurwitzAnywhere,
  regions: {
    "s 1 to 30, a to 30": [uniform(1, 30), uniform(0, 30)],
    "s 1 to 4, a to 4": [uniform(1, 4), logUniform(1e-3, 4)],
    "whole s": [whole(2, 150), logUniform(0.01, 200)],
    "s 30 to 300": [logUniform(30, 300), logUniform(0.05, 300)],
    "seams of the unscaled sum": [
      oneOf(uniform(30, 41), near(40), uniform(1, 40)),
      oneOf(near(oneOf(1e-6, 1e6, 1)), logUniform(1e-7, 1e7)),
    ],
    "huge s": hugeOrder,
    "s just above 1": [aboveOne, oneOf(logUniform(1e-20, 100), logUniform(MIN_VALUE, MAX_VALUE))],
    "s above 1, tiny or huge a": [
      logUniform(1, 30),
      oneOf(logUniform(MIN_VALUE, MAX_VALUE), logUniform(1e-40, 1e45)),
    ],
    "negative a": [whole(2, 40), uniform(-50, 0)],
    "negative a next to poles and halves": [
      oneOf(whole(2, 12), whole(2, 1100)),
      oneOf(
        near(negativeWholes),
        near(negativeHalves),
        negativeHalves,
        logUniform(-MIN_VALUE, -0.1),
      ),
    ],
    "huge negative a": [
      whole(2, 20),
      (random) => -Math.floor(logUniform(50, 1e14)(random)) - uniform(0.02, 0.98)(random),
    ],
    "s 0 to 1": continued(
      oneOf(uniform(0, 1), shifted(1, logUniform(-1.2e-16, -1)), signed(tiny)),
      logUniform(1e-3, 100),
    ),
    "s -30 to 0, a to 3": continued(uniform(-30, 0), uniform(0, 3)),
    "s -30 to 0, a to 100": continued(uniform(-30, 0), logUniform(1, 100)),
    "s below 1, tiny or huge a": continued(
      oneOf(uniform(-30, 1), uniform(-1, 1)),
      oneOf(logUniform(MIN_VALUE, MAX_VALUE), logUniform(1e-40, 1e45)),
    ),
    "s next to whole numbers and seams": continued(
      near(oneOf(whole(-30, 0), -15)),
      oneOf(uniform(0, 17), 0.5, 2),
    ),
    "whole s below 1": continued(
      whole(-30, 0),
      oneOf(uniform(-5, 5), signed(logUniform(1e-20, 1e12))),
    ),
    "beyond the range, s to -250": continued(uniform(-250, -30), logUniform(0.01, 100)),
    "beyond the range, whole s": continued(whole(-150, -30), signed(logUniform(0.01, 60))),
  },
}, {
  name: "hurwitzZeta",
  form: "complex",
  bound: BOUND.D,
  reference: hurwitzAnywhere,
  cut: 1,
  regions: {
    "parts to ±8": [square(8), square(8)],
    "corners of the range": [corner, oneOf(corner, square(8))],
    "parts to ±2": [polar(uniform(0, 2)), polar(uniform(0, 2))],
    "real a and the cut": [square(8), onAxis(uniform(-8, 8))],
    "real s": [onAxis(oneOf(uniform(-8, 8), whole(2, 8), whole(-8, 0))), square(8)],
    "s next to 1 and 0": [
      oneOf(around(oneOf(0, 1), logUniform(1e-16, 0.1)), rectangular(1, signed(tiny))),
      square(8),
    ],
    "a next to poles": [
      square(8),
      oneOf(around(whole(-8, 0), logUniform(1e-15, 0.1)), polar(logUniform(1e-320, 1e-3))),
    ],
    "a next to the real axis": [
      square(8),
      rectangular(oneOf(uniform(-8, 8), whole(-8, 8)), signed(tiny)),
    ],
    "beyond the range, parts to ±15": [
      square(15),
      polar(uniform(0, 40)),
    ],
    "terms that swell, and the seams": [
      rectangular(oneOf(uniform(-15, 0), signed(tiny)), oneOf(uniform(-15, -1), near(-1))),
      rectangular(oneOf(uniform(-30, 1), near(1)), oneOf(uniform(1, 10), near(1))),
    ],
    "beyond the range, large a": [square(8), polar(logUniform(20, 1e50))],
    "beyond the range, a far to the left": [
      square(8),
      rectangular(logUniform(-20, -1e12), signed(logUniform(0.01, 100))),
    ],
    "beyond the range, large s": [
      rectangular(uniform(-60, 60), uniform(-300, 300)),
      onAxis(uniform(0, 10)),
    ],
  },
}] satisfies Declaration[];
