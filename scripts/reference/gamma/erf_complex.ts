/** The complex error functions. */
import type { Complex } from "@specfun/constants/complex";
import { type Ball, ball } from "../../arb/mod.ts";
import {
  BOUND,
  type Declaration,
  type Draw,
  logUniform,
  near,
  oneOf,
  polar,
  rectangular,
  signed,
  uniform,
  whole,
} from "../mod.ts";
import { dawson, erf, erfc, erfcx, erfi, faddeeva } from "./_erf.ts";

/** `draw`, mirrored into any of the eight octants. */
function anyOctant(draw: Draw<Complex>): Draw<Complex> {
  return (random) => {
    const { re, im } = draw(random), [x, y] = random() < 0.5 ? [re, im] : [im, re];
    return rectangular(signed(x), signed(y))(random);
  };
}

/** Where x² - y² is `excess`, as nearly as doubles allow. */
function hyperbola(size: Draw, excess: Draw): Draw<Complex> {
  return anyOctant((random) => {
    const im = size(random);
    return { re: im * Math.sqrt(1 + excess(random) / im / im), im };
  });
}

const tiny = oneOf(logUniform(5e-324, 1e-290), logUniform(1e-290, 1e-12), logUniform(1e-12, 0.1));
const gridSeams: Draw = (random) => (2 * whole(0, 30)(random) + 1) / 8;

const PLAIN = {
  "|z| below 0.1": polar(tiny),
  "|z| to 1.5": polar(uniform(0, 1.5)),
  "on the axes": anyOctant(rectangular(logUniform(0.01, 40), 0)),
  "next to the axes": anyOctant(rectangular(oneOf(uniform(0, 8), uniform(8, 40)), tiny)),
  "next to the axes, far out": anyOctant(
    rectangular(logUniform(40, 1e308), oneOf(tiny, uniform(0, 9))),
  ),
  "|z| from 40 to 1e308": polar(oneOf(logUniform(40, 1e20), logUniform(1e20, 1.79e308))),
  "next to overflow and underflow": hyperbola(logUniform(0.01, 1e6), uniform(700, 760)),
};

const WITH_ZEROS = {
  "|z| from 1.5 to 8": polar(uniform(1.5, 8)),
  "|z| from 8 to 40": polar(uniform(8, 40)),
  "along the diagonals to 1e9": hyperbola(
    oneOf(uniform(1.3, 40), logUniform(40, 1e9)),
    logUniform(0.01, 700),
  ),
  "on the diagonals to 1e308": hyperbola(
    oneOf(logUniform(1, 1e20), logUniform(1e20, 1.79e308)),
    () => 0,
  ),
  "seams": oneOf(
    polar(near(oneOf(1, 31), 1e-3)),
    anyOctant(rectangular(near(gridSeams, 1e-3), logUniform(1e-3, 7))),
    anyOctant(rectangular(logUniform(1e-3, 7), near(2 * Math.PI, 1e-3))),
  ),
};

/**
 * Every zero comes from two terms that cancel. `term` gives the size of the one that does not grow,
 * or 0 on the side of the plane that has only one term.
 */
function declare(
  name: string,
  reference: (z: Ball) => Ball,
  term: (z: Ball) => Ball | number,
): Declaration {
  const scaled = Object.entries(WITH_ZEROS).map((
    [region, draw],
  ) => [region, { draw, scale: term }]);
  const regions = { ...PLAIN, ...Object.fromEntries(scaled) };
  return { name, form: "complex", bound: BOUND.C16, reference, regions };
}

function falling(z: Ball, factor: number): Ball {
  return ball(1 / factor).div(z.abs().add(1));
}

const SQRT_PI = Math.sqrt(Math.PI);

export default [
  declare("erf", erf, (z) => z.abs().isBelow(1.5) ? 0 : 1),
  declare("erfi", erfi, (z) => z.abs().isBelow(1.5) ? 0 : 1),
  declare("erfc", erfc, (z) => z.isBelow(-1) ? 1 : 0),
  declare("erfcx", erfcx, (z) => z.isBelow(-1) ? falling(z, SQRT_PI) : 0),
  declare("faddeeva", faddeeva, (z) => z.imag().isBelow(-1) ? falling(z, SQRT_PI) : 0),
  declare("dawson", dawson, (z) => falling(z, 2)),
] satisfies Declaration[];
