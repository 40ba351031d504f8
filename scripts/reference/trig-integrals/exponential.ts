/** The regions of E1, Ei and li. */
import {
  arb,
  atAndNear,
  type Ball,
  ball,
  binadeSeam,
  BOUND,
  type Declaration,
  huge,
  logUniform,
  near,
  oneOf,
  signed,
  tiny,
  uniform,
  whole,
} from "../mod.ts";
import { planeRegions } from "./_plane.ts";

const EI_ZERO = 0.3725074107813666, LI_ZERO = 1.451369234883381;

const e1 = { name: "expIntegralE1", reference: (z: Ball) => arb("acb_hypgeom_expint", ball(1), z) };
const ei = { name: "expIntegralEi", reference: (z: Ball) => arb("acb_hypgeom_ei", z) };

const real = { form: "real", bound: BOUND.A } as const;
const complex = { form: "complex", bound: BOUND.C16, cut: 0 } as const;

const seams = atAndNear(oneOf(binadeSeam(-2, 10, 8), whole(8, 64)));

export default [
  {
    ...e1,
    ...real,
    regions: {
      "0 to 4": uniform(0, 4),
      "4 to 750": logUniform(4, 750),
      "tiny and subnormal": oneOf(tiny, logUniform(1e-10, 1)),
      "next to underflow, and huge": oneOf(uniform(690, 745), huge),
      "seams": seams,
    },
  },
  {
    ...ei,
    ...real,
    regions: {
      "±8": oneOf(uniform(-1, 1), uniform(-8, 8)),
      "8 to 64": uniform(8, 64),
      "±750": signed(logUniform(8, 750)),
      "tiny and subnormal": signed(oneOf(tiny, logUniform(1e-10, 1))),
      "next to the zero": atAndNear(EI_ZERO),
      "next to overflow and underflow": signed(oneOf(uniform(690, 745), huge)),
      "seams": signed(seams),
    },
  },
  {
    name: "logIntegral",
    reference: (x) => ei.reference(x.log()),
    ...real,
    regions: {
      "0 to 4": uniform(0, 4),
      "4 to 1e30": logUniform(4, 1e30),
      "tiny and subnormal": oneOf(tiny, logUniform(1e-323, 1e-300)),
      "huge": oneOf(huge, logUniform(1e307, Number.MAX_VALUE)),
      "next to 1": near(1, 0.3),
      "next to the zero": atAndNear(LI_ZERO),
      "seams": near(oneOf(
        (random) => Math.exp(signed(binadeSeam(-2, 9, 8))(random)),
        oneOf(LI_ZERO - 1 / 32, LI_ZERO + 1 / 32),
      )),
    },
  },
  { ...e1, ...complex, regions: planeRegions(e1.reference) },
  { ...ei, ...complex, regions: planeRegions(ei.reference, EI_ZERO) },
] satisfies Declaration[];
