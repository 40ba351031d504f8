/** Ways to draw that the incomplete gamma and beta functions share. */
import { type Draw, logUniform, near, oneOf, uniform, whole } from "../mod.ts";

/** Any positive double, by its exponent. */
export const anySize: Draw = logUniform(5e-324, 1.7e308);

/** Next to the ends of the table of log Γ and of its pieces, and to the seam at 1. */
export const seamParameter: Draw = near(oneOf(0.25, 0.5, 1, 1, 3, 10, 15, 31, 62.5, 62.5));

/** Whole and half-whole numbers, as degrees of freedom give them. */
export const halves: Draw = (random) => whole(1, 200)(random) / 2;

/** Deviations from the mean: half of them in the bulk, and the rest out to underflow. */
export const score: Draw = oneOf(uniform(-3, 3), uniform(-39, 39));

/** From 1/2 up to the double below 1. */
export const nearOne: Draw = (random) => 1 - logUniform(1.2e-16, 0.5)(random);

/** Strictly between 0 and 1: evenly, or far out at either end. */
export const fraction: Draw = oneOf(
  uniform(1e-9, 1 - 1e-9),
  logUniform(5e-324, 0.5),
  logUniform(1e-20, 0.5),
  nearOne,
);

/** The double nearest to `x` that is strictly between 0 and 1. */
export function inside(x: number): number {
  return Math.max(Number.MIN_VALUE, Math.min(x, 1 - 2 ** -53));
}
