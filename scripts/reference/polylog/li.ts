/** The regions of Li2, Li3 and Li4, which are the same but for the zero of the real part. */
import {
  arb,
  around,
  type Ball,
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
  square,
  tiny,
  uniform,
} from "../mod.ts";

/** Where one row of the real table meets the next: at every quarter of a binade of 1 - x. */
const rowSeam: Draw = (random) => 1 - binadeSeam(-4, 3, 4)(random);

function declare(n: number, zero: number): Declaration[] {
  const shared = { name: `li${n}`, reference: (z: Ball) => arb("acb_polylog_si", n, z) };
  return [{
    ...shared,
    form: "real",
    bound: BOUND.A,
    regions: {
      "-7 to 1": uniform(-7, 1),
      "1/2 to 2": uniform(0.5, 2),
      "tiny and subnormal": signed(tiny),
      "next to 1": near(1, 0.1),
      "-1000 to -7": logUniform(-7, -1000),
      "2 to 1000": logUniform(2, 1000),
      "huge": signed(huge),
      "next to the real part's zero": oneOf(near(zero, 0.1), uniform(0.8 * zero, 1.2 * zero)),
      "seams": near(oneOf(rowSeam, oneOf(1.07, zero * 15 / 16, zero * 17 / 16, signed(2 ** 56)))),
      "seams of the SIMD kernels": near(oneOf(zero * 3 / 4, zero * 5 / 4, signed(1e17))),
    },
  }, {
    ...shared,
    form: "complex",
    bound: BOUND.C8,
    cut: 0,
    regions: {
      "parts to ±5": square(5),
      "modulus to 5/2": polar(uniform(0, 2.5)),
      "modulus 5/2 to 1000": polar(logUniform(2.5, 1000)),
      "next to the unit circle": polar(near(1)),
      "next to 1": oneOf(around(1, logUniform(1e-16, 0.7)), rectangular(1, signed(tiny))),
      "on the real axis and the cut": rectangular(
        oneOf(uniform(-5, 5), near(1), logUniform(1, 1e6), signed(huge)),
        signed(0),
      ),
      "next to the real axis": rectangular(
        oneOf(uniform(-5, 5), near(1), near(zero)),
        signed(tiny),
      ),
      "tiny and subnormal": oneOf(
        polar(logUniform(1e-320, 0.1)),
        rectangular(signed(tiny), signed(tiny)),
      ),
      "huge": oneOf(polar(huge), rectangular(signed(huge), oneOf(signed(tiny), signed(huge)))),
      "seams": oneOf(
        polar(near(oneOf(0.4, 2.5))),
        rectangular(near(0.5), uniform(-2.5, 2.5)),
      ),
    },
  }];
}

export default [
  ...declare(2, 12.595170369845016),
  ...declare(3, 85.17167334288416),
  ...declare(4, 592.1428238124455),
] satisfies Declaration[];
