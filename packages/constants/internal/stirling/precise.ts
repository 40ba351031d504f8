/**
 * log Γ to about 100 bits.
 *
 * @module
 */
import {
  STIRLING_OFFSET,
  STIRLING_OFFSET_LOW,
  STIRLING_PRECISE_SERIES,
} from "../../_data/stirling.ts";
import { addTo, divideBy, multiplyBy, sumSeries } from "../elementary/_arithmetic.ts";
import { load, registers, unload } from "../elementary/_registers.ts";
import { preciseAngle } from "../elementary/atan_precise.ts";
import type { ComplexParts } from "../elementary/complex_arithmetic.ts";
import { ComplexPrecise } from "../elementary/complex_precise.ts";
import { preciseLog, preciseLogOfOnePlus } from "../elementary/log_precise.ts";
import { logGammaOfParts, type StirlingTier } from "./_shifted.ts";
import { multiplyHuge } from "./real.ts";

const io = registers, series = STIRLING_PRECISE_SERIES;

/** From this modulus on, 15 terms of the series leave 2^-110. */
const RADIUS = 20, TERMS = 15;
/** From this term on, plain doubles do. */
const PLAIN_FROM = 5;
/** Beyond this an exact product would overflow, and log Γ(x) is x(log x - 1). */
const HUGE = 1e290;

const PRECISE: StirlingTier = {
  log: preciseLog,
  logOfOnePlus: preciseLogOfOnePlus,
  angle: preciseAngle,
  radius: RADIUS,
  correct,
};

const inverse = /* @__PURE__ */ new ComplexPrecise(), square = /* @__PURE__ */ new ComplexPrecise();
const sum = /* @__PURE__ */ new ComplexPrecise();

/**
 * log Γ(`x` + `xLow`) for x ≥ 0, with an error below 2^-101 of the larger of |result| and 64. At 0
 * and on overflow it is Infinity, with a low part of 0.
 */
export function logGammaPrecise(x: number, xLow: number): number {
  load(x, xLow);
  preciseLogOfGamma();
  return unload();
}

/**
 * Turns z into log Γ(z) and returns it, for a finite z with Re z ≥ 0 and |z| > 2^-969. It is the
 * branch that is real on the positive axis and continuous. The error is below 2^-100 of the larger
 * of |result| and 64.
 */
export function complexLogGammaPrecise(z: ComplexPrecise): ComplexPrecise {
  logGammaOfParts(PRECISE, z);
  return z;
}

function correct(z: ComplexParts): void {
  square.copy(inverse.copy(z).invert()).multiply(inverse);
  let re = 0, im = 0;
  for (let k = TERMS - 1; k >= PLAIN_FROM; k--) {
    const next = re * square.re - im * square.im + series[2 * k];
    im = re * square.im + im * square.re;
    re = next;
  }
  sum.set(re, im);
  for (let k = PLAIN_FROM - 1; k >= 0; k--) {
    sum.multiply(square).addReal(series[2 * k], series[2 * k + 1]);
  }
  sum.multiply(inverse);
  z.re = sum.re;
  z.reLow = sum.reLow;
  z.im = sum.im;
  z.imLow = sum.imLow;
}

/** x ← log Γ(x + n) - log(x(x + 1)…(x + n - 1)). */
function preciseLogOfGamma(): void {
  const { x, xLow } = io;
  if (!(x > 0)) return load(-Math.log(x), 0);
  if (x >= RADIUS) return byStirling();
  const n = Math.ceil(RADIUS - x);
  let product = 1, productLow = 0;
  for (let k = n - 1; k >= 0; k--) {
    load(x, xLow);
    addTo(k, 0);
    multiplyBy(product, productLow);
    product = io.x;
    productLow = io.xLow;
  }
  preciseLog();
  const log = io.x, logLow = io.xLow;
  load(x, xLow);
  addTo(n, 0);
  byStirling();
  addTo(-log, -logLow);
}

function byStirling(): void {
  const { x, xLow } = io;
  preciseLog();
  if (x > HUGE) return multiplyHuge(x, xLow);
  const log = io.x, logLow = io.xLow;
  load(1, 0);
  divideBy(x, xLow);
  const r = io.x, rLow = io.xLow;
  multiplyBy(r, rLow);
  sumSeries(series, 0, PLAIN_FROM, TERMS);
  multiplyBy(r, rLow);
  addTo(STIRLING_OFFSET, STIRLING_OFFSET_LOW);
  const rest = io.x, restLow = io.xLow;
  load(x, xLow);
  addTo(-0.5, 0);
  multiplyBy(log - 1, logLow);
  addTo(rest, restLow);
}
