/** The regions of Rogers' dilogarithm. */
import {
  arb,
  around,
  type Ball,
  BOUND,
  type Declaration,
  huge,
  logUniform,
  near,
  oneOf,
  pi,
  polar,
  rectangular,
  signed,
  tiny,
  uniform,
} from "../mod.ts";

const { MIN_VALUE } = Number;

function reference(z: Ball): Ball {
  const logs = z.log().mul(arb("acb_log1p", z.neg()));
  return arb("acb_polylog_si", 2, z).add(logs.div(2)).mul(6).div(pi().mul(pi()));
}

export default [{
  name: "rogers",
  form: "real",
  bound: BOUND.A,
  reference,
  regions: {
    "0 to 1": uniform(0, 1),
    "tiny and subnormal": oneOf(logUniform(MIN_VALUE, 1e-300), logUniform(1e-300, 1e-3)),
    "next to 1": (random) => 1 - logUniform(1.2e-16, 0.1)(random),
    "seams": near(oneOf(0.5, 1e-20)),
  },
}, {
  name: "rogers",
  form: "complex",
  bound: BOUND.C16,
  cut: 0,
  reference,
  regions: {
    "modulus to 5": polar(uniform(0, 5)),
    "next to 1": oneOf(around(1, logUniform(1e-16, 0.7)), rectangular(1, signed(tiny))),
    "on the real axis and the cuts": rectangular(
      oneOf(uniform(-5, 5), near(1), signed(tiny), signed(huge)),
      signed(0),
    ),
    "next to the real axis": rectangular(
      oneOf(uniform(-5, 5), near(1), signed(huge)),
      signed(tiny),
    ),
    "tiny and subnormal": oneOf(
      polar(logUniform(1e-320, 0.1)),
      rectangular(signed(tiny), signed(tiny)),
    ),
    "large and huge": oneOf(polar(logUniform(5, 1e25)), rectangular(signed(huge), signed(huge))),
    "seams": polar(near(oneOf(2, 1e-20, 1e20))),
  },
}] satisfies Declaration[];
