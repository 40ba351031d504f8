import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { HALF_SQRT_PI } from "../_data/erfcx.ts";
import { DAWSON_SERIES } from "../_data/faddeeva.ts";
import { gaussianLessFaddeeva } from "./_faddeeva.ts";
import { parts } from "./_parts.ts";
import {
  loadQuadrant,
  NEAR_AXIS,
  oddSeries,
  point,
  SERIES_RADIUS,
  setResult,
  unfoldOdd,
} from "./_point.ts";
import { dawsonParts } from "./_real_dawson.ts";

/** From here on e^(-x²) is 0, so nothing cancels next to the real axis. */
const GAUSSIAN_ENDS = 28;

/**
 * Dawson's integral F(z) = e^(-z²) ∫₀ᶻ e^(t²) dt.
 *
 * A real argument gives a real result within 2 ULP. Odd; it falls like 1/(2x).
 *
 * A complex argument gives a complex result within 16 ε of its modulus, or of 1/(2|z|) next to the
 * zeros off the origin.
 *
 * @example
 * ```ts
 * import { dawson } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(dawson(0.5), 0.4244363835020223, 1e-15);
 * assertAlmostEquals(dawson({ re: 1, im: 1 }).re, 0.9903730923223614, 1e-14);
 * ```
 */
export function dawson<T extends number | Complex>(z: T): Like<T>;
export function dawson(z: number | Complex): number | Complex {
  if (typeof z === "number") return realDawson(z);
  const { re, im } = checkComplex("dawson", "z", z);
  return complexDawson(re, im);
}

/** dawson(x), with no check of the argument's type. */
export function realDawson(x: number): number {
  parts.x = x;
  dawsonParts();
  return parts.head + parts.rest;
}

/** dawson(re + i·im), with no check of the arguments' types. */
export function complexDawson(re: number, im: number): Complex {
  loadQuadrant(re, im);
  dawsonOfQuadrant();
  return unfoldOdd(re, im);
}

/**
 * - On and next to the real axis: the real function, and its derivative 1 - 2xF.
 * - |z| < 1: the Taylor series.
 * - Elsewhere: F(z) = i(√π/2)(e^(-z²) - w(z)).
 */
function dawsonOfQuadrant(): void {
  const { x, y } = point;
  if (Number.isNaN(x + y)) return setResult(NaN, NaN);
  if (y === Infinity) return x === 0 ? setResult(0, y) : setResult(NaN, NaN);
  if (y === 0 || x === Infinity) return setResult(realDawson(x), 0);
  if (y < NEAR_AXIS && x < GAUSSIAN_ENDS) {
    const onAxis = realDawson(x);
    return setResult(onAxis, y * (1 - 2 * x * onAxis));
  }
  if (x * x + y * y < SERIES_RADIUS) return oddSeries(DAWSON_SERIES);
  gaussianLessFaddeeva(HALF_SQRT_PI, HALF_SQRT_PI);
  setResult(0 - point.im, point.re);
}
