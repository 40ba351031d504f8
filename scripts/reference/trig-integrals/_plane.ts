/** The regions that the six complex integrals share. */
import type { Complex } from "@specfun/constants/complex";
import {
  around,
  atAndNear,
  type Ball,
  ball,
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
} from "../mod.ts";

const { PI } = Math;

/** `draw` in either orientation, since Si and Ci grow along the imaginary axis. */
function eitherWay(draw: Draw<Complex>): Draw<Complex> {
  return oneOf(draw, (random) => {
    const { re, im } = draw(random);
    return { re: im, im: re };
  });
}

/** Next to the points x + iy at which e^x/y is `level`: the zeros off the axes lie among them. */
function besideComplexZeros(level: number): Draw<Complex> {
  return (random) => {
    const y = oneOf(uniform(2, 30), logUniform(30, 1e18), logUniform(1e18, 1e307))(random);
    const x = Math.log(level * y) + uniform(-0.4, 0.4)(random);
    return rectangular(signed(x), signed(y))(random);
  };
}

/**
 * The reference on the axes. Where the real part overflows, no step off the axis is small enough to
 * leave the imaginary part alone. So only the step's side is kept: the real part is taken on the
 * axis, and the imaginary part is the multiple of π that `f` has next to ±1.
 */
function onAxes(f: (z: Ball) => Ball): (z: Ball) => Ball {
  return (z) => {
    const x = z.real().toNumber(), side = z.imag().isBelow(0) ? -1 : 1;
    if (x === 0) return f(z);
    const halfTurns = Math.round(
      f(ball({ re: Math.sign(x), im: side * 1e-9 })).toComplex().im / PI,
    );
    return f(z.real()).real().add(pi().mul(halfTurns).timesI());
  };
}

/** The regions of the complex integral `f` with these real `zeros`. */
export function planeRegions(f: (z: Ball) => Ball, ...zeros: number[]): Declaration["regions"] {
  const along = signed(oneOf(uniform(0, 5), uniform(0, 60), uniform(0, 730), tiny, huge));
  const zero = oneOf(...zeros);
  return {
    "modulus to 5": polar(uniform(0, 5)),
    "modulus 5 to 60": polar(uniform(5, 60)),
    "parts to ±750": square(750),
    "on the axes and the cut": {
      draw: eitherWay(rectangular(along, signed(0))),
      reference: onAxes(f),
    },
    "next to the axes and the cut": eitherWay(
      rectangular(along, signed(oneOf(tiny, logUniform(1e-12, 5)))),
    ),
    "next to zeros off the axes": eitherWay(oneOf(...[PI, 2 * PI].map(besideComplexZeros))),
    "tiny and subnormal": oneOf(
      polar(logUniform(1e-320, 0.1)),
      rectangular(signed(tiny), signed(tiny)),
    ),
    "one part huge": eitherWay(
      rectangular(signed(huge), signed(oneOf(uniform(0, 5), uniform(0, 1500), huge))),
    ),
    "next to overflow and underflow": eitherWay(rectangular(
      signed(oneOf(uniform(700, 750), uniform(700, 1500))),
      signed(oneOf(tiny, uniform(0, 10), logUniform(1e-20, 1e6))),
    )),
    "seams": oneOf(
      polar(near(oneOf(1, 2, 16))),
      eitherWay(rectangular(signed(near(oneOf(22, 1e9))), uniform(-30, 30))),
      eitherWay(rectangular(uniform(-30, 30), signed(near(1e-9, 0.9)))),
    ),
    ...zeros.length > 0 && {
      "next to the real zeros": oneOf(
        around(zero, logUniform(1e-17, 0.5)),
        rectangular(atAndNear(zero), signed(oneOf(tiny, logUniform(1e-20, 1e-6)))),
      ),
    },
  };
}
