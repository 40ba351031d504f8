/** The real error functions and their inverses. */
import { arb } from "../../arb/mod.ts";
import {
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
import { dawson, erf, erfc, erfcx, erfi, logErfc } from "./_erf.ts";

function mapped(draw: Draw, f: (x: number) => number): Draw {
  return (random) => f(draw(random));
}

/** Where the binades from 2^`lowest` to 2^`highest` are cut into eighths. */
function eighths(lowest: number, highest: number): Draw {
  return (random) => 2 ** whole(lowest, highest - 1)(random) * whole(9, 16)(random) / 8;
}

/** On a seam or next to it. */
function across(seam: Draw): Draw {
  return oneOf(seam, near(seam, 1e-3), near(seam, 1e-14));
}

const real = { form: "real", bound: BOUND.A } as const;
const small = {
  "|x| from 1e-300 to 1": signed(logUniform(1e-300, 1)),
  "|x| from 1e-10 to 1": signed(logUniform(1e-10, 1)),
  "|x| below 1e-300": signed(logUniform(5e-324, 1e-300)),
};
const erfSeams = mapped(whole(1, 48), (k) => k / 8);
const erfcxSeams = mapped(eighths(0, 5), (x) => x - 1);
const dawsonSeams = mapped(whole(3, 48), (k) => k / 6);
const tailSeams = mapped(eighths(1, 5), (s) => Math.exp(-(Math.min(s, 26) ** 2)));

export default [{
  ...real,
  name: "erf",
  reference: erf,
  regions: {
    ...small,
    "-1 to 1": uniform(-1, 1),
    "|x| from 1 to 7": signed(uniform(1, 7)),
    "|x| from 7 to 1e308": signed(logUniform(7, 1e308)),
    "seams": signed(across(erfSeams)),
  },
}, {
  ...real,
  name: "erfc",
  reference: erfc,
  regions: {
    ...small,
    "-7 to 0": uniform(-7, 0),
    "0 to 3": uniform(0, 3),
    "3 to 10.1": uniform(3, 10.1),
    "10.1 to 26.4": uniform(10.1, 26.4),
    "subnormal results": uniform(26.4, 27.4),
    "|x| from 7 to 1e308": signed(oneOf(logUniform(7, 40), logUniform(40, 1e308))),
    "seams": signed(across(oneOf(erfcxSeams, erfcxSeams, 26.5))),
  },
}, {
  ...real,
  name: "erfcx",
  reference: erfcx,
  regions: {
    ...small,
    "-27 to -2": uniform(-27, -2),
    "-2 to 0": uniform(-2, 0),
    "0 to 3": uniform(0, 3),
    "3 to 100": logUniform(3, 100),
    "100 to 1e308": oneOf(logUniform(100, 1e298), logUniform(1e298, 1.79e308)),
    "next to overflow": near(-26.62873571375149, 1e-3),
    "seams": signed(across(erfcxSeams)),
  },
}, {
  ...real,
  name: "erfi",
  reference: erfi,
  regions: {
    ...small,
    "-1 to 1": uniform(-1, 1),
    "|x| from 1 to 28": signed(logUniform(1, 28)),
    "next to overflow": signed(near(26.714033109640937, 1e-3)),
    "seams": signed(across(dawsonSeams)),
  },
}, {
  ...real,
  name: "dawson",
  reference: dawson,
  regions: {
    ...small,
    "-1 to 1": uniform(-1, 1),
    "|x| from 1 to 8": signed(uniform(1, 8)),
    "|x| from 8 to 1e12": signed(oneOf(uniform(8, 30), logUniform(30, 1e12))),
    "|x| from 1e12 to 1e308": signed(oneOf(logUniform(1e12, 1e305), logUniform(1e305, 1.79e308))),
    "seams": signed(across(dawsonSeams)),
  },
}, {
  ...real,
  name: "logErfc",
  reference: logErfc,
  regions: {
    ...small,
    "-30 to -1": logUniform(-30, -1),
    "-1 to 1": uniform(-1, 1),
    "1 to 100": logUniform(1, 100),
    "100 to 1e160": oneOf(logUniform(100, 1e12), logUniform(1e12, 1e160)),
    "seams": signed(across(oneOf(erfSeams, erfcxSeams, 0.375))),
  },
}, {
  ...real,
  name: "invErf",
  reference: (p) => arb("arb_hypgeom_erfinv", p),
  regions: {
    "|p| from 1e-20 to 1": signed(logUniform(1e-20, 1)),
    "|p| below 1e-20": signed(oneOf(logUniform(5e-324, 1e-300), logUniform(1e-300, 1e-20))),
    "-1 to 1": uniform(-1, 1),
    "next to ±1": signed(mapped(logUniform(1.2e-16, 0.1), (q) => 1 - q)),
    "seams": signed(mapped(across(eighths(-7, 0)), (q) => 1 - q)),
  },
}, {
  ...real,
  name: "invErfc",
  reference: (q) => arb("arb_hypgeom_erfcinv", q),
  regions: {
    "0 to 2": uniform(0, 2),
    "1e-10 to 0.5": logUniform(1e-10, 0.5),
    "1e-300 to 1e-10": logUniform(1e-300, 1e-10),
    "below 1e-300": logUniform(5e-324, 1e-300),
    "next to 1": near(1),
    "next to 2": mapped(logUniform(2.3e-16, 0.1), (q) => 2 - q),
    "seams": across(oneOf(eighths(-7, 0), tailSeams)),
  },
}] satisfies Declaration[];
