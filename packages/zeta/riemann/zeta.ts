import { checkComplex, type Complex, type Like } from "@specfun/constants/internal/arguments";
import { complexReciprocal, complexResult } from "@specfun/constants/internal/complex";
import { low, multiply } from "@specfun/constants/internal/double-double";
import { outOfLine } from "@specfun/constants/internal/register";
import {
  EULER,
  HALF_LOG_TWO_PI,
  LOG_TWO_PI,
  LOG_TWO_PI_LOW,
  sinPiExtended,
} from "@specfun/constants/internal/trig";
import { ZETA_FROM, ZETA_TO } from "../_data/zeta_rows.ts";
import { deliver, evaluate, type Kernels, sumSeries, TWO_TERMS_WITHIN } from "./_complex.ts";
import { reflect, zetaExtended, zetaFromRows } from "./_real.ts";
import { deliverReflected, sine, sumMirror } from "./_reflection.ts";
import { line } from "./_rows.ts";
import { RIEMANN, sum } from "./_series.ts";

const io = line, from = ZETA_FROM, to = ZETA_TO;
const kernel = /* @__PURE__ */ outOfLine(onLine);

const KERNELS: Kernels = { name: "zeta", onAxis: realZeta, above };

/**
 * Riemann's zeta function ζ(s) = Σ k⁻ˢ over k ≥ 1, continued to the whole plane.
 *
 * A real argument gives a real result within 2 ULP, also next to the trivial zeros -2, -4, …, where
 * it is exactly 0. ζ(1) = ∞ and ζ(∞) = 1.
 *
 * A complex argument gives a complex result within 16 ε of its modulus; in the critical strip, of 1
 * if that is larger.
 *
 * @throws {RangeError} If |Im s| is finite and over 1e6.
 *
 * @example
 * ```ts
 * import { zeta } from "@specfun/zeta";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertAlmostEquals(zeta(2), Math.PI ** 2 / 6, 1e-15);
 * assertEquals(zeta(-1), -1 / 12);
 *
 * const atFirstZero = zeta({ re: 0.5, im: 14.134725141734695 });
 * assertAlmostEquals(Math.hypot(atFirstZero.re, atFirstZero.im), 0, 1e-14);
 * ```
 */
export function zeta<T extends number | Complex>(s: T): Like<T>;
export function zeta(s: number | Complex): number | Complex {
  return typeof s === "number" ? realZeta(s) : ofComplex(s);
}

function ofComplex(s: Complex): Complex {
  const { re, im } = checkComplex("zeta", "s", s);
  return complexZeta(re, im);
}

/** ζ(s), with no check of the argument's type. It is small, so that V8 inlines it. */
export function realZeta(s: number): number {
  io.s = s;
  kernel();
  return io.value;
}

/**
 * - |s| < 22.25: a polynomial for each half of a unit.
 * - Above: the series itself.
 * - Below: the reflection formula.
 */
function onLine(): void {
  if (!(io.s > from && io.s < to && io.s !== 1)) return beyondRows();
  io.sLow = 0;
  zetaFromRows();
  // Adding 0 makes every trivial zero +0.
  io.value = io.value + io.valueLow + 0;
}

function beyondRows(): void {
  const s = io.s;
  io.value = s === 1 ? Infinity : s > 0 ? zetaExtended(s, 0) : reflected(s);
}

function reflected(s: number): number {
  const sin = sinPiExtended(s / 2, 0), sinLow = low[0];
  const factor = multiply(zetaExtended(1 - s, 0), low[0], 2 * sin, 2 * sinLow);
  return reflect(s, LOG_TWO_PI, LOG_TWO_PI_LOW, factor, low[0]);
}

/** ζ(re + i·im), with no check of the arguments' types. */
export function complexZeta(re: number, im: number): Complex {
  return evaluate(KERNELS, re, im);
}

function above(sigma: number, t: number): void {
  if (Math.abs(sigma) + t < TWO_TERMS_WITHIN) {
    deliver(-0.5 - HALF_LOG_TWO_PI * sigma, -HALF_LOG_TWO_PI * t);
  } else if (Math.abs(sigma - 1) + t < TWO_TERMS_WITHIN) {
    complexReciprocal(sigma - 1, t);
    complexResult.re += EULER;
  } else if (sigma >= 0.5) {
    sumSeries(RIEMANN, sigma, 0, t, false);
    deliver(sum.re, sum.im);
  } else {
    sumMirror(RIEMANN, sigma, t, false);
    deliverReflected(sum.multiply(sine), LOG_TWO_PI, LOG_TWO_PI_LOW, sine.re === 0);
  }
}
