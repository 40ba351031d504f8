/** Ways to draw an argument, from which regions are built. */
import type { Complex } from "@specfun/constants/complex";
import type { Random } from "./random.ts";

/** Draws one value. */
export type Draw<T = number> = (random: Random) => T;

/** A way to draw, or a fixed number. */
export type Source<T = number> = Draw<T> | number;

/** One value from `source`. */
export function take<T>(source: Source<T>, random: Random): T | number {
  return typeof source === "number" ? source : source(random);
}

/** Uniform between two numbers. Values near 0 get random low bits too, as users' values have. */
export function uniform(from: number, to: number): Draw {
  return (random) => from + (to - from) * random() + (to - from) * 2 ** -53 * random();
}

/** Uniform in the logarithm, between two numbers of one sign. */
export function logUniform(from: number, to: number): Draw {
  const exponent = uniform(Math.log2(Math.abs(from)), Math.log2(Math.abs(to)));
  return (random) => {
    const size = 2 ** exponent(random) * (1 - 2 ** -40 * random());
    return Math.sign(from) * Math.min(size, Number.MAX_VALUE);
  };
}

/** From the least subnormal to 1e-3. */
export const tiny: Draw = logUniform(Number.MIN_VALUE, 1e-3);

/** From 1e3 to the greatest double. */
export const huge: Draw = logUniform(1e3, Number.MAX_VALUE);

/** A whole number from `from` to `to`, both included. */
export function whole(from: number, to: number): Draw {
  return (random) => from + Math.floor((to - from + 1) * random());
}

/** A value from one of `sources`, each as likely. */
export function oneOf(...sources: Source[]): Draw;
export function oneOf<T>(...sources: Draw<T>[]): Draw<T>;
export function oneOf<T>(...sources: Source<T>[]): Draw<T | number> {
  return (random) => take(sources[Math.floor(sources.length * random())], random);
}

/** `source` with a random sign. `signed(0)` gives both zeros. */
export function signed(source: Source): Draw {
  return (random) => (random() < 0.5 ? -1 : 1) * take(source, random);
}

/**
 * Next to `point` on either side, and never on it. The distance runs from one ULP up to `reach`
 * times |point|, or from 1e-300 to `reach` where the point is 0.
 */
export function near(point: Source, reach = 0.01): Draw {
  return (random) => {
    const x = take(point, random);
    if (x === 0) return signed(logUniform(1e-300, reach))(random);
    return x + x * signed(logUniform(1.2e-16, reach))(random);
  };
}

/** On and next to each of `points`. */
export function atAndNear(points: Source): Draw {
  return oneOf(points, near(points), near(points, 1e-13), near(points, 0.2));
}

/** Where two rows meet, if each binade from 2^`lowest` up to 2^`highest` has `parts` of them. */
export function binadeSeam(lowest: number, highest: number, parts: number): Draw {
  const exponent = whole(lowest, highest - 1), steps = whole(parts, 2 * parts);
  return (random) => 2 ** exponent(random) * steps(random) / parts;
}

/** A complex number from its parts. `rectangular(x, signed(0))` lies on both sides of a cut. */
export function rectangular(re: Source, im: Source): Draw<Complex> {
  return (random) => ({ re: take(re, random), im: take(im, random) });
}

/** A complex number with both parts uniform within ±`reach`. */
export function square(reach: number): Draw<Complex> {
  return rectangular(uniform(-reach, reach), uniform(-reach, reach));
}

/** A complex number from its modulus and its angle, by default any. */
export function polar(radius: Source, angle: Source = uniform(-Math.PI, Math.PI)): Draw<Complex> {
  return (random) => {
    const r = take(radius, random), theta = take(angle, random);
    return { re: r * Math.cos(theta), im: r * Math.sin(theta) };
  };
}

/** A complex number in any direction from `centre`, at a distance of `radius`. */
export function around(centre: Source<Complex | number>, radius: Source): Draw<Complex> {
  return (random) => {
    const c = take(centre, random), { re, im } = polar(radius)(random);
    return typeof c === "number" ? { re: c + re, im } : { re: c.re + re, im: c.im + im };
  };
}
