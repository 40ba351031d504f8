import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { low, multiply, normalize, sumError } from "@specfun/constants/internal/double-double";
import { cosPiExtended } from "@specfun/constants/internal/trig";
import { BETA_FROM, BETA_ROWS, BETA_TO } from "../_data/beta_rows.ts";
import { LOG_HALF_PI, LOG_HALF_PI_LOW } from "../_data/constants.ts";
import { deliver, evaluate, type Kernels, sumSeries } from "./_complex.ts";
import { laterTerms, reflect } from "./_real.ts";
import { cosine, deliverReflected, sumMirror } from "./_reflection.ts";
import { line, rowOfZero, sumRow } from "./_rows.ts";
import { DIRICHLET, sum } from "./_series.ts";

const io = line, rows = BETA_ROWS, origin = /* @__PURE__ */ rowOfZero(BETA_FROM);

const KERNELS: Kernels = { name: "dirichletBeta", onAxis: realDirichletBeta, above };

/**
 * Dirichlet's beta function β(s) = 1 - 3⁻ˢ + 5⁻ˢ - …, continued to the whole plane.
 *
 * A real argument gives a real result within 2 ULP, also next to the trivial zeros -1, -3, …, where
 * it is exactly 0. β(∞) = 1.
 *
 * A complex argument gives a complex result within 16 ε of its modulus; in the critical strip, of 1
 * if that is larger.
 *
 * @throws {RangeError} If |Im s| is finite and over 1e6.
 *
 * @example
 * ```ts
 * import { dirichletBeta } from "@specfun/zeta";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertEquals(dirichletBeta(1), Math.PI / 4);
 * assertAlmostEquals(dirichletBeta({ re: 0.5, im: 6.020948904697597 }).re, 0, 1e-14);
 * ```
 */
export function dirichletBeta<T extends number | Complex>(s: T): Like<T>;
export function dirichletBeta(s: number | Complex): number | Complex {
  if (typeof s === "number") return realDirichletBeta(s);
  const { re, im } = checkComplex("dirichletBeta", "s", s);
  return complexDirichletBeta(re, im);
}

/**
 * β(s), with no check of the argument's type.
 *
 * - -1/4 < s < 16.25: a polynomial for each half of a unit.
 * - Above: the series itself.
 * - Below: the reflection formula.
 */
export function realDirichletBeta(s: number): number {
  if (s > BETA_FROM) return betaExtended(s, 0);
  const cos = cosPiExtended(s / 2, 0), cosLow = low[0], mirror = 1 - s;
  const factor = multiply(betaExtended(mirror, sumError(1, -s, mirror)), low[0], cos, cosLow);
  return reflect(s, LOG_HALF_PI, LOG_HALF_PI_LOW, factor, low[0]);
}

function betaExtended(s: number, sLow: number): number {
  if (!(s < BETA_TO)) {
    return normalize(1, -Math.exp(-s * Math.log(3)) * (1 + laterTerms(s, 2, false)));
  }
  io.s = s;
  io.sLow = sLow;
  sumRow(rows, origin);
  return normalize(io.value, io.valueLow);
}

/** β(re + i·im), with no check of the arguments' types. */
export function complexDirichletBeta(re: number, im: number): Complex {
  return evaluate(KERNELS, re, im);
}

function above(sigma: number, t: number): void {
  if (sigma >= 0.5) {
    sumSeries(DIRICHLET, sigma, 0, t, false);
    deliver(sum.re, sum.im);
  } else {
    sumMirror(DIRICHLET, sigma, t, false);
    sum.multiply(cosine).scale(0.5, 0);
    deliverReflected(sum, LOG_HALF_PI, LOG_HALF_PI_LOW, cosine.re === 0);
  }
}
