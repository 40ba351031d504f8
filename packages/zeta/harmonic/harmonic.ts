import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { signBit } from "@specfun/constants/internal/bits";
import { complexResult } from "@specfun/constants/internal/complex";
import { complexDigamma, digammaExtended } from "@specfun/constants/internal/digamma";
import { low, productError, sumError } from "@specfun/constants/internal/double-double";
import { newRegister } from "@specfun/constants/internal/register";
import { EULER, EULER_LOW } from "@specfun/constants/internal/trig";
import { curvature, REGULAR_SERIES, SLOPE, SLOPE_LOW } from "../_data/harmonic.ts";

/** The real argument, and then the result. */
const io = /* @__PURE__ */ newRegister({ x: NaN });

/** Within these distances of the zero at 0, ψ(1 + z) and γ would cancel. */
const REAL_SERIES_WITHIN = 0.25, COMPLEX_SERIES_WITHIN = 0.5;
/** Below this, the rounding error of a product underflows. */
const TINY = 1e-290;

/**
 * The harmonic number H(z) = ψ(z + 1) + γ, which for a whole z is 1 + 1/2 + … + 1/z. It takes
 * constant time.
 *
 * A real argument gives a real result within 2 ULP, also next to the zero at 0. The poles -1, -2, …
 * give NaN, and H(∞) = ∞. A complex argument gives a complex result within 16 ε of its modulus.
 * Next to the zeros on the negative axis, errors count against log|z|, or 1 if that is larger.
 *
 * @example
 * ```ts
 * import { harmonic } from "@specfun/zeta";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertEquals(harmonic(4), 25 / 12);
 * assertAlmostEquals(harmonic(0.5), 2 - 2 * Math.LN2, 1e-15);
 * assertAlmostEquals(harmonic({ re: 0, im: 1 }).im, (Math.PI / Math.tanh(Math.PI) - 1) / 2, 1e-15);
 * ```
 */
export function harmonic<T extends number | Complex>(z: T): Like<T>;
export function harmonic(z: number | Complex): number | Complex {
  if (typeof z === "number") return realHarmonic(z);
  const { re, im } = checkComplex("harmonic", "z", z);
  return complexHarmonic(re, im);
}

/** H(x), with no check of the argument's type. It is small, so that V8 inlines it. */
export function realHarmonic(x: number): number {
  io.x = x;
  onLine();
  return io.x;
}

function onLine(): void {
  const x = io.x, next = x + 1;
  if (Math.abs(x) < REAL_SERIES_WITHIN) return nearZero();
  if (next === 0 || next === Infinity) {
    io.x = x > 0 ? x : NaN;
    return;
  }
  const digamma = digammaExtended(next, sumError(x, 1, next)), sum = digamma + EULER;
  io.x = sum + (sumError(digamma, EULER, sum) + (low[0] + EULER_LOW));
}

function nearZero(): void {
  const x = io.x, linear = SLOPE * x;
  io.x = Math.abs(x) < TINY
    ? linear
    : linear + (productError(SLOPE, x, linear) + x * (SLOPE_LOW + x * curvature(x)));
}

/** H(re + i·im), with no check of the arguments' types. */
export function complexHarmonic(re: number, im: number): Complex {
  if (im === 0) {
    const value = re < 0 && Number.isInteger(re) ? Infinity : realHarmonic(re);
    return { re: value, im: Number.isNaN(value) ? NaN : signBit(im) ? -0 : 0 };
  }
  if (re * re + im * im < COMPLEX_SERIES_WITHIN ** 2) return complexNearZero(re, im);
  const next = re + 1;
  // Where the 1 is lost altogether it changes nothing, as the poles have the period 1.
  complexDigamma(next, Math.abs(re) < 2 ** 53 ? sumError(re, 1, next) : 0, im);
  return { re: (complexResult.re + EULER) + complexResult.reLow, im: complexResult.im };
}

/** Without the pole at -1, the series converges twice as far. */
function complexNearZero(re: number, im: number): Complex {
  let sumRe = 0, sumIm = 0;
  for (let k = REGULAR_SERIES.length - 1; k >= 0; k--) {
    const nextRe = REGULAR_SERIES[k] + (sumRe * re - sumIm * im);
    sumIm = sumRe * im + sumIm * re;
    sumRe = nextRe;
  }
  const norm = (1 + re) * (1 + re) + im * im;
  sumRe += (1 + re) / norm;
  sumIm -= im / norm;
  return { re: sumRe * re - sumIm * im, im: sumRe * im + sumIm * re };
}
