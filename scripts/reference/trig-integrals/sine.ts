/** The regions of Si, Ci, Shi and Chi. */
import {
  arb,
  atAndNear,
  type Ball,
  binadeSeam,
  BOUND,
  type Declaration,
  huge,
  logUniform,
  oneOf,
  signed,
  tiny,
  uniform,
  whole,
} from "../mod.ts";
import { planeRegions } from "./_plane.ts";

const CI_ZEROS = [0.6165054856207163, 3.3841804225511862], CHI_ZERO = 0.5238225713898644;

const si = { name: "sinIntegral", reference: (z: Ball) => arb("acb_hypgeom_si", z) };
const ci = { name: "cosIntegral", reference: (z: Ball) => arb("acb_hypgeom_ci", z) };
const shi = { name: "sinhIntegral", reference: (z: Ball) => arb("acb_hypgeom_shi", z) };
const chi = { name: "coshIntegral", reference: (z: Ball) => arb("acb_hypgeom_chi", z) };

const real = { form: "real", bound: BOUND.A } as const;
const complex = { form: "complex", bound: BOUND.C16 } as const;

const beyondRows = oneOf(uniform(64, 1000), logUniform(64, 2e9), logUniform(64, 1e18));
const betweenZeros = (x: Ball): Ball => x.inv();
const hyperbolicSeams = atAndNear(oneOf(binadeSeam(-2, 10, 8), whole(8, 64), oneOf(22, 700)));

export default [
  {
    ...si,
    ...real,
    regions: {
      "±4": uniform(-4, 4),
      "±64": uniform(-64, 64),
      "tiny and subnormal": signed(oneOf(tiny, logUniform(1e-10, 1))),
      "64 to 1e18": signed(beyondRows),
      "huge": signed(huge),
      "seams": signed(atAndNear(oneOf(whole(1, 64), oneOf(64, 1e17)))),
    },
  },
  {
    ...ci,
    ...real,
    regions: {
      "0 to 5": uniform(0, 5),
      "tiny and subnormal": oneOf(tiny, logUniform(1e-10, 1)),
      "next to the first two zeros": atAndNear(oneOf(...CI_ZEROS)),
      "seams to 4": atAndNear(binadeSeam(-2, 2, 8)),
      "5 to 64": { draw: uniform(5, 64), scale: betweenZeros },
      "64 to 1e18": { draw: beyondRows, scale: betweenZeros },
      "huge": { draw: huge, scale: betweenZeros },
      "seams from 5": {
        draw: atAndNear(oneOf(binadeSeam(2, 3, 8), whole(8, 64), 64)),
        scale: betweenZeros,
      },
    },
  },
  {
    ...shi,
    ...real,
    regions: {
      "±4": uniform(-4, 4),
      "±720": signed(logUniform(4, 720)),
      "tiny and subnormal": signed(oneOf(tiny, logUniform(1e-10, 1))),
      "next to overflow, and huge": signed(oneOf(uniform(710, 720), huge)),
      "seams": signed(hyperbolicSeams),
    },
  },
  {
    ...chi,
    ...real,
    regions: {
      "0 to 4": uniform(0, 4),
      "4 to 720": logUniform(4, 720),
      "tiny and subnormal": oneOf(tiny, logUniform(1e-10, 1)),
      "next to the zero": atAndNear(CHI_ZERO),
      "next to overflow, and huge": oneOf(uniform(710, 720), huge),
      "seams": hyperbolicSeams,
    },
  },
  { ...si, ...complex, regions: planeRegions(si.reference) },
  { ...ci, ...complex, cut: 0, regions: planeRegions(ci.reference, ...CI_ZEROS) },
  { ...shi, ...complex, regions: planeRegions(shi.reference) },
  { ...chi, ...complex, cut: 0, regions: planeRegions(chi.reference, CHI_ZERO) },
] satisfies Declaration[];
