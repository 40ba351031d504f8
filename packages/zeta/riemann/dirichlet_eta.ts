import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import { add, low, multiply } from "@specfun/constants/internal/double-double";
import { expm1Extended } from "@specfun/constants/internal/exp";
import {
  circle,
  EULER,
  LN2,
  LN2_LOW,
  LOG_PI,
  LOG_PI_LOW,
  sinCosExtended,
  sinPiExtended,
} from "@specfun/constants/internal/trig";
import { LOG_HALF_PI } from "../_data/constants.ts";
import { ZETA_FROM } from "../_data/zeta_rows.ts";
import { deliver, evaluate, type Kernels, sumSeries, TWO_TERMS_WITHIN } from "./_complex.ts";
import { reflect, zetaExtended } from "./_real.ts";
import { deliverReflected, mirror, sine, sumMirror } from "./_reflection.ts";
import { RIEMANN, sum } from "./_series.ts";

const KERNELS: Kernels = { name: "dirichletEta", onAxis: realDirichletEta, above };

const factor = /* @__PURE__ */ new ComplexPrecise();

/** From here on 2^-x is 0 even in an imaginary part, and a larger x might overflow in products. */
const LARGEST_EXPONENT = 2000;

/**
 * Dirichlet's eta function η(s) = 1 - 2⁻ˢ + 3⁻ˢ - … = (1 - 2¹⁻ˢ)ζ(s), which has no pole.
 *
 * A real argument gives a real result within 2 ULP, also next to the trivial zeros -2, -4, …, where
 * it is exactly 0. η(1) = log 2 and η(∞) = 1.
 *
 * A complex argument gives a complex result within 16 ε of its modulus; in the critical strip, of 1
 * if that is larger.
 *
 * @throws {RangeError} If |Im s| is finite and over 1e6.
 *
 * @example
 * ```ts
 * import { dirichletEta } from "@specfun/zeta";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertEquals(dirichletEta(1), Math.LN2);
 * assertAlmostEquals(dirichletEta({ re: 1, im: 2 * Math.PI / Math.LN2 }).re, 0, 1e-14);
 * ```
 */
export function dirichletEta<T extends number | Complex>(s: T): Like<T>;
export function dirichletEta(s: number | Complex): number | Complex {
  if (typeof s === "number") return realDirichletEta(s);
  const { re, im } = checkComplex("dirichletEta", "s", s);
  return complexDirichletEta(re, im);
}

/** η(s), with no check of the argument's type. */
export function realDirichletEta(s: number): number {
  if (s === 1) return LN2;
  if (s > ZETA_FROM) {
    const excess = halvedMinusOne(add(Math.min(s, LARGEST_EXPONENT), 0, -1, 0), low[0]);
    const excessLow = low[0];
    return 0 + multiply(zetaExtended(s, 0), low[0], -excess, -excessLow);
  }
  // 2^(1 - s) joins the base, and leaves 2^(s - 1) - 1.
  const sin = sinPiExtended(s / 2, 0), sinLow = low[0];
  const part = multiply(halvedMinusOne(1 - s, 0), low[0], 2 * sin, 2 * sinLow), partLow = low[0];
  const all = multiply(zetaExtended(1 - s, 0), low[0], part, partLow);
  return reflect(s, LOG_PI, LOG_PI_LOW, all, low[0]);
}

/** Extended 2^-x - 1. */
function halvedMinusOne(x: number, xLow: number): number {
  if (x > LARGEST_EXPONENT) return add(-1, 0, 0, 0);
  return expm1Extended(multiply(-x, -xLow, LN2, LN2_LOW), low[0]);
}

/** η(re + i·im), with no check of the arguments' types. */
export function complexDirichletEta(re: number, im: number): Complex {
  return evaluate(KERNELS, re, im);
}

function above(sigma: number, t: number): void {
  if (Math.abs(sigma) + t < TWO_TERMS_WITHIN) {
    deliver(0.5 + 0.5 * LOG_HALF_PI * sigma, 0.5 * LOG_HALF_PI * t);
  } else if (Math.abs(sigma - 1) + t < TWO_TERMS_WITHIN) {
    const slope = LN2 * (EULER - 0.5 * LN2);
    deliver(LN2 + slope * (sigma - 1), slope * t);
  } else if (sigma >= 0.5) {
    sumSeries(RIEMANN, sigma, 0, t, false);
    sum.multiply(complexHalvedMinusOne(factor.set(sigma, t).addReal(-1, 0)));
    deliver(-sum.re, -sum.im);
  } else {
    sumMirror(RIEMANN, sigma, t, false);
    sum.multiply(sine).multiply(complexHalvedMinusOne(factor.copy(mirror)));
    deliverReflected(sum, LOG_PI, LOG_PI_LOW, sine.re === 0);
  }
}

/** Turns z into 2^-z - 1, by way of half the angle, which keeps the digits next to its zeros. */
function complexHalvedMinusOne(z: ComplexPrecise): ComplexPrecise {
  const excess = halvedMinusOne(z.re, z.reLow), excessLow = low[0];
  sinCosExtended(multiply(LN2, LN2_LOW, -0.5 * z.im, 0), low[0]);
  const { sin, sinLow, cos, cosLow } = circle;
  z.setParts(-sin, -sinLow, cos, cosLow).scale(2 * sin, 2 * sinLow);
  return z.scale(add(excess, excessLow, 1, 0), low[0]).addReal(excess, excessLow);
}
